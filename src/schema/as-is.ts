import { nodeOf } from "../lib/contents/foreign.js";
import { isDefaultOrFallback } from "../lib/engine/output-type.js";
import { fail } from "../lib/engine/fail.js";
import type { Attempt } from "../lib/engine/node.js";
import type { PreparedNode } from "../lib/engine/prepared.js";
import {
  attemptSeparately,
  childScope,
  failed,
  checksOutputType,
  Mode,
} from "../lib/engine/scope.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { Infer } from "../lib/types/result.js";
import type { AnyOmits, AsIs } from "../lib/types/schema.js";
import { createWrapper, failLikeChild, usesOwnDefault, wrapperDef } from "./private/wrapper.js";

function attemptWith({ node: child }: PreparedNode): Attempt {
  return (node, value, outer) => {
    if (usesOwnDefault(node, value, outer)) return fail(node, value, outer);
    const scope = childScope(node, outer, 0, outer.mode | Mode.NoConversion | Mode.InsideAsIs);
    // This is the check that `is` does, but with every issue. Inside `is`, the scope is already set
    // up for it.
    const result = checksOutputType(outer)
      ? child.def.attempt(child, value, scope)
      : attemptSeparately(child, value, scope, isDefaultOrFallback);
    return failed(result, outer) ? failLikeChild(node, value, outer) : value;
  };
}

/**
 * Makes a schema that returns the input itself, with no conversion, default or copy. Use it for an
 * object whose methods would break in a copy, such as a logger.
 *
 * Inside `asIs`, `optional` accepts `undefined` but rejects `null`.
 *
 * @example
 * const ensureClock = asIs(shape({ now: ensureFunction }));
 * ensureClock(performance) === performance; // true
 * ensureClock({}); // throws "now: undefined is not a function"
 */
export function asIs<S extends SchemaArgument>(schema: S): AsIs<Infer<S>, AnyOmits<S>> {
  const child = nodeOf(schema, "schema");
  return createWrapper(wrapperDef("as-is", child, attemptWith), child);
}

export default asIs;
