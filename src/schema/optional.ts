import { nodeOf } from "../lib/contents/foreign.js";
import { fail } from "../lib/engine/fail.js";
import type { Attempt } from "../lib/engine/node.js";
import { type PreparedNode, passesQuickCheck } from "../lib/engine/prepared.js";
import { hasDefault } from "../lib/engine/queries.js";
import { childScope, failed, checksOutputType, Mode } from "../lib/engine/scope.js";
import type { InferInput, StrictInput } from "../lib/types/input.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { Infer, None } from "../lib/types/result.js";
import type { Schema, Present } from "../lib/types/schema.js";
import { createWrapper, failLikeChild, usesOwnDefault, wrapperDef } from "./private/wrapper.js";

/** If the schema inside reports the value as missing, the result is `undefined`. */
const onChildFailure: Attempt = (node, value, outer) => {
  const isMissing = outer.run.failure!.reason.code === "missing" && !checksOutputType(outer);
  return isMissing && !usesOwnDefault(node, undefined, outer)
    ? undefined
    : failLikeChild(node, value, outer);
};

function attemptWith(prepared: PreparedNode): Attempt {
  return (node, value, outer) => {
    if (passesQuickCheck(prepared, value)) return value;
    if (usesOwnDefault(node, value, outer)) return fail(node, value, outer);
    if (value === undefined)
      return checksOutputType(outer) && hasDefault(node) ? fail(node, value, outer) : value;
    const scope = childScope(node, outer, 0, outer.mode | Mode.NoDefault);
    const result = prepared.attempt(prepared.node, value, scope);
    return failed(result, scope) ? onChildFailure(node, value, outer) : result;
  };
}

/**
 * Makes a schema that returns `undefined` for a missing value, so that a shape leaves the key out.
 * `null` counts as missing too, except inside `asIs`, where it is rejected.
 *
 * @example
 * shape({ a: optional(ensureString) })({ a: null }); // {}
 * optional(parseNumber)(""); // undefined
 */
export function optional<S extends SchemaArgument>(
  schema: S,
): Schema<
  Infer<S> | undefined,
  Present<Infer<S>>,
  None,
  true,
  InferInput<S> | undefined,
  true,
  StrictInput<S> | undefined
> {
  const child = nodeOf(schema, "schema");
  return createWrapper(wrapperDef("optional", child, attemptWith, { onChildFailure }), child);
}

export default optional;
