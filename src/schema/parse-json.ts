import { isReason } from "../lib/arguments/is-reason.js";
import { type Reason, MISSING } from "../lib/arguments/reasons.js";
import { NO_OPTIONS } from "../lib/arguments/options/read.js";
import { nodeOf } from "../lib/contents/foreign.js";
import { fail } from "../lib/engine/fail.js";
import type { Attempt, Node } from "../lib/engine/node.js";
import type { PreparedNode } from "../lib/engine/prepared.js";
import {
  childScope,
  failed,
  checksOutputType,
  Mode,
  type Scope,
  refusesText,
} from "../lib/engine/scope.js";
import { trimmed } from "../lib/text/create-parse.js";
import { blameEncoding } from "../lib/text/encoding.js";
import { readJson } from "../lib/text/json.js";
import type { InferInput } from "../lib/types/input.js";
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

function attemptWith(prepared: PreparedNode): Attempt {
  return (node, value, outer) => {
    const input = trimmed(value);
    const scope = wrapperScope(node, outer);
    let result: unknown;
    if (checksOutputType(outer) || (input !== undefined && typeof input !== "string")) {
      result = attemptChild(prepared, value, scope);
    } else if (input === undefined) {
      if (usesOwnDefault(node, input, outer)) return fail(node, value, outer, MISSING);
      result = attemptChild(prepared, value === null ? null : undefined, scope);
    } else {
      if (refusesText(node, outer)) return fail(node, value, outer, UNREAD);
      scope.run.conversions++;
      const json = readJson(input);
      result = isReason(json)
        ? refuseText(node, value, scope, blameEncoding(json, input))
        : attemptChild(prepared, json[0], childScope(node, scope, 0, scope.mode & ~Mode.NoDefault));
    }
    return failed(result, scope) ? failLikeChild(node, value, outer) : result;
  };
}

const UNREAD: Reason = {
  code: "type",
  expected: "parsed",
  cause: "with strict, JSON text is not read",
};

/** Rejects the text as a child would, so that the wrapper's own options apply. */
function refuseText(node: Node, value: unknown, scope: Scope, reason: Reason): unknown {
  return fail({ ...node, options: NO_OPTIONS }, value, scope, reason);
}

/**
 * Makes a schema that parses JSON text and checks the result. Blank text counts as missing, and a
 * value that is not text is checked without parsing.
 *
 * @example
 * parseJson(arrayOf(ensureInteger))("[1, 2]"); // [1, 2]
 * parseJson(arrayOf(ensureInteger))("[1,"); // throws "[1, is not valid JSON"
 */
export function parseJson<S extends SchemaArgument>(
  schema: S,
): Wrapping<S, Infer<S>, InferInput<S> | string> {
  const child = nodeOf(schema, "schema");
  return createWrapper(wrapperDef("json", child, attemptWith), child);
}

export default parseJson;
