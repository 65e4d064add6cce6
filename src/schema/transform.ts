import { usageError } from "../lib/arguments/options/usage-error.js";
import { nodeOf } from "../lib/contents/foreign.js";
import { nodeIn } from "../lib/engine/leaf.js";
import type { InferInput, StrictInput } from "../lib/types/input.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { Infer, None } from "../lib/types/result.js";
import type { AnyTakesMissing, Schema } from "../lib/types/schema.js";
import { transformDef } from "./private/transform-def.js";
import { createWrapper } from "./private/wrapper.js";

/**
 * Makes a schema that passes another schema's result through your function. If your function
 * throws, that becomes a `custom` issue, with the error as its `cause`. The schema's `is` always
 * returns `false`, because the output cannot be checked.
 *
 * @example
 * transform(parseString, (text) => text.toUpperCase())(" a "); // "A"
 */
export function transform<S extends SchemaArgument, T>(
  schema: S,
  fn: (value: Infer<S>) => T,
): Schema<T, None, None, AnyTakesMissing<S>, InferInput<S>, boolean, StrictInput<S>> {
  const child = nodeOf(schema, "schema");
  if (typeof fn !== "function") usageError("fn", "a function");
  // Throws a usage error for an async schema, whose rule nobody would wait for.
  nodeIn(fn);
  return createWrapper(transformDef(child, fn), child);
}

export default transform;
