import { nodeOf } from "../lib/contents/foreign.js";
import { fail } from "../lib/engine/fail.js";
import type { Attempt } from "../lib/engine/node.js";
import type { PreparedNode } from "../lib/engine/prepared.js";
import { failed, Mode } from "../lib/engine/scope.js";
import type { InferInput, StrictInput } from "../lib/types/input.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { Infer } from "../lib/types/result.js";
import type { Wrapping } from "../lib/types/schema.js";
import {
  createWrapper,
  failLikeChild,
  usesOwnDefault,
  attemptChild,
  wrapperScope,
  wrapperDef,
} from "./private/wrapper.js";

/**
 * Blank text, which a parser reports as missing, becomes `null`. The wrapper's own default comes
 * first, and so does an `optional` around it.
 */
const onChildFailure: Attempt = (node, value, outer) => {
  const failure = outer.run.failure!;
  const isBlank = typeof value === "string" && failure.reason.code === "missing";
  if (!isBlank || outer.mode & Mode.NoDefault || usesOwnDefault(node, undefined, outer))
    return failLikeChild(node, value, outer);
  if (outer.mode & Mode.NoConversion) return failLikeChild(node, value, outer, failure, false);
  outer.run.conversions++;
  return null;
};

function attemptWith(prepared: PreparedNode): Attempt {
  return (node, value, outer) => {
    if (value === null) return value;
    if (usesOwnDefault(node, value, outer)) return fail(node, value, outer);
    const result = attemptChild(prepared, value, wrapperScope(node, outer));
    return failed(result, outer) ? onChildFailure(node, value, outer) : result;
  };
}

/**
 * Makes a schema that also accepts `null`, and returns it. Around a parser, blank text becomes
 * `null` too. Use `optional(nullable(schema))` to tell `null` from an absent key.
 *
 * @example
 * const ensurePatch = shape({ note: optional(nullable(ensureString)) });
 * ensurePatch({ note: null }); // { note: null }
 * ensurePatch({}); // {}
 */
export function nullable<S extends SchemaArgument>(
  schema: S,
): Wrapping<S, Infer<S> | null, InferInput<S> | null, StrictInput<S> | null> {
  const child = nodeOf(schema, "schema");
  return createWrapper(wrapperDef("nullable", child, attemptWith, { onChildFailure }), child);
}

export default nullable;
