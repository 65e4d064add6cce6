import { nodeOf } from "../lib/contents/foreign.js";
import type { InferInput, StrictInput } from "../lib/types/input.js";
import type { EnsureOptions, PlaceOptions, RecordOptions } from "../lib/types/options.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { Exact, Infer, None } from "../lib/types/result.js";
import type { Schema } from "../lib/types/schema.js";
import { createSchema } from "./private/create-schema.js";
import { recordDef } from "./private/record-def.js";

/**
 * Makes a schema for a plain object with any keys, whose values all match one schema. It returns a
 * new object.
 *
 * @example
 * recordOf(ensureInteger)({ a: "1", b: 2 }); // { a: 1, b: 2 }
 */
export function recordOf<
  S extends SchemaArgument,
  Given extends EnsureOptions<Record<string, Infer<S>>> & RecordOptions & PlaceOptions = None,
>(
  value: S,
  options?: Exact<Given, EnsureOptions & RecordOptions & PlaceOptions>,
): Schema<
  Record<string, Infer<S>>,
  RecordOptions,
  Given,
  boolean,
  Record<string, InferInput<S>>,
  boolean,
  Record<string, StrictInput<S>>
> {
  return createSchema(recordDef(nodeOf(value, "value")), options);
}

export default recordOf;
