import type { Reason } from "../../lib/arguments/reasons.js";
import { NO_OPTIONS } from "../../lib/arguments/options/read.js";
import { callUser } from "../../lib/arguments/user-code.js";
import { fail, failWithNested } from "../../lib/engine/fail.js";
import type { Attempt, Node, Def } from "../../lib/engine/node.js";
import type { PreparedNode } from "../../lib/engine/prepared.js";
import { failed, skipsUserCode, checksOutputType, type Scope } from "../../lib/engine/scope.js";
import { markHandled } from "../../lib/engine/mark-handled.js";
import { failuresOfThrown, messageOf } from "../../lib/issues/thrown.js";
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

/** Stands in for the result of a transform that has thrown. */
export class Thrown {
  readonly #error: unknown;

  constructor(error: unknown) {
    this.#error = error;
  }

  static of(this: void, error: unknown): Thrown {
    return new Thrown(error);
  }

  /** Unlike `instanceof`, this does not trigger a proxy's trap. */
  static is(this: void, result: unknown): result is Thrown {
    return typeof result === "object" && result !== null && #error in result;
  }

  get message(): string {
    return messageOf(this.#error);
  }
}

export function callTransform(action: (value: never) => unknown, input: unknown): unknown {
  return markHandled(callUser(action, input, Thrown.of), input);
}

/** Fails because the transform has thrown. */
export function failTransform(
  node: Node,
  value: unknown,
  outer: Scope,
  { message }: Thrown,
): unknown {
  const nested = failuresOfThrown(
    [{ code: "custom", path: [], message }],
    { ...node, options: NO_OPTIONS },
    value,
  );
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
