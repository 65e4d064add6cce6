import { nodeOf } from "../lib/contents/foreign.js";
import { fail } from "../lib/engine/fail.js";
import type { Attempt } from "../lib/engine/node.js";
import type { Part } from "../lib/engine/part.js";
import { failed } from "../lib/engine/scope.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { InferInput } from "../lib/types/input.js";
import type { Infer } from "../lib/types/result.js";
import type { Wrapping } from "../lib/types/schema.js";
import {
  createWrapper,
  failAs,
  fillsFirst,
  handOn,
  within,
  wrapperType,
} from "./private/wrapper.js";

function attemptWith(part: Part): Attempt {
  return (node, value, outer) => {
    if (value === null) return value;
    if (fillsFirst(node, value, outer)) return fail(node, value, outer);
    const result = handOn(part, value, within(node, outer));
    return failed(result, outer) ? failAs(node, value, outer) : result;
  };
}

/**
 * A schema that keeps `null`. With `optional` around it, `null` and absence stay apart.
 *
 * @example
 * const ensurePatch = shape({ note: optional(nullable(ensureString)) });
 * ensurePatch({ note: null }); // { note: null }
 * ensurePatch({}); // {}
 */
export function nullable<S extends AnyEnsure>(
  schema: S,
): Wrapping<S, Infer<S> | null, InferInput<S> | null> {
  const child = nodeOf(schema, "schema");
  return createWrapper(wrapperType("nullable", child, attemptWith), child);
}

export default nullable;
