import { nodeOf } from "../lib/contents/foreign.js";
import type { InferInput, StrictInput } from "../lib/types/input.js";
import type { EnsureOptions, LengthOptions, PlaceOptions } from "../lib/types/options.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { Exact, Infer, None } from "../lib/types/result.js";
import type { Schema } from "../lib/types/schema.js";
import { createSchema } from "./private/create-schema.js";
import { listDef } from "./private/list-def.js";

/**
 * Makes a schema for an array whose items all match one schema. It returns a new array, and treats
 * a hole as a missing item.
 *
 * @example
 * arrayOf(ensureInteger)([1, "2"]); // [1, 2]
 * arrayOf(ensureInteger)([1, "b"]); // throws "[1]: b is not an integer"
 */
export function arrayOf<
  S extends SchemaArgument,
  Given extends EnsureOptions<Infer<S>[]> & LengthOptions & PlaceOptions = None,
>(
  item: S,
  options?: Exact<Given, EnsureOptions & LengthOptions & PlaceOptions>,
): Schema<Infer<S>[], LengthOptions, Given, boolean, InferInput<S>[], boolean, StrictInput<S>[]> {
  return createSchema(listDef("array", [nodeOf(item, "item")]), options);
}

export default arrayOf;
