import type { Reason } from "../../lib/arguments/reasons.js";
import { NO_OPTIONS } from "../../lib/arguments/options/read.js";
import { callUser } from "../../lib/arguments/user-code.js";
import { fail, failWithNested } from "../../lib/engine/fail.js";
import type { Attempt, Node, Def } from "../../lib/engine/node.js";
import type { PreparedNode } from "../../lib/engine/prepared.js";
import { failed, skipsUserCode, checksOutputType, type Scope } from "../../lib/engine/scope.js";
import { markHandled } from "../../lib/engine/mark-handled.js";
import { failuresOfThrown, customIssueOf } from "../../lib/issues/thrown.js";
import { Thrown } from "./thrown.js";
import {
  failLikeChild,
  usesOwnDefault,
  attemptChild,
  wrapperScope,
  wrapperDef,
} from "./wrapper.js";

const UNKNOWN_OUTPUT: Reason = {
  code: "type",
  cause: "nothing tells whether a transform could give it",
};

export function callTransform(action: (value: never) => unknown, input: unknown): unknown {
  return markHandled(callUser(action, input, Thrown.of), input);
}

/** Fails because the transform has thrown. */
export function failTransform(
  node: Node,
  value: unknown,
  outer: Scope,
  { error }: Thrown,
): unknown {
  const nested = failuresOfThrown([customIssueOf(error)], { ...node, options: NO_OPTIONS }, value);
  return failWithNested(node, value, outer, nested);
}

export function transformDef(child: Node, callback: (value: never) => unknown): Def {
  const makeAttempt =
    (prepared: PreparedNode): Attempt =>
    (node, value, outer) => {
      if (checksOutputType(outer)) return fail(node, value, outer, UNKNOWN_OUTPUT);
      if (usesOwnDefault(node, value, outer)) return fail(node, value, outer);
      const scope = wrapperScope(node, outer);
      const input = attemptChild(prepared, value, scope);
      if (failed(input, scope)) return failLikeChild(node, value, outer);
      if (skipsUserCode(scope)) return input;
      const result = callTransform(callback, input);
      return Thrown.is(result) ? failTransform(node, value, outer, result) : result;
    };
  return wrapperDef("transform", child, makeAttempt, {
    callback,
    callsUserOnResult: true,
    outputs: undefined,
  });
}
