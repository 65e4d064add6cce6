import type { Key } from "../../lib/arguments/describe.js";
import type { Reason } from "../../lib/arguments/reasons.js";
import { NO_OPTIONS } from "../../lib/arguments/options/read.js";
import { callUser, passesGuard } from "../../lib/arguments/user-code.js";
import { fail, failWithNested } from "../../lib/engine/fail.js";
import {
  type Failure,
  addFailure,
  type NestedFailures,
  shouldStop,
} from "../../lib/engine/failure.js";
import type { Attempt, Node, Def } from "../../lib/engine/node.js";
import type { PreparedNode } from "../../lib/engine/prepared.js";
import { failed, skipsUserCode, Mode, type Scope } from "../../lib/engine/scope.js";
import type { Test } from "../../lib/types/guard.js";
import type { PlainObject } from "../../lib/types/values.js";
import { hasOwn } from "../../lib/values/properties.js";
import { readField } from "./shape/read-fields.js";
import { isShapeInput } from "./shape/def.js";
import {
  failLikeChild,
  usesOwnDefault,
  attemptChild,
  wrapperScope,
  wrapperDef,
} from "./wrapper.js";

/** The third argument of `refine`, after it has been checked. */
export interface Rule {
  readonly message: string | undefined;
  readonly path: readonly Key[];
  readonly needs: readonly string[] | undefined;
}

export interface RefineDef extends Def, Rule {
  readonly callback: Test;
}

const RULE_FAILED: Reason = { code: "custom", expected: "valid" };

/** Adds the rule's failure, at the rule's path, to the failures of the schema inside. */
function addRuleFailure(
  nested: NestedFailures | undefined,
  node: Node,
  result: unknown,
): NestedFailures {
  const { message, path } = node.def as RefineDef;
  const value = path.reduce<unknown>(
    (holder, key) =>
      callUser(
        (each: PlainObject) => each[key],
        holder,
        () => undefined,
      ),
    result,
  );
  const rule = { ...node, options: message ? { errorMessage: message } : NO_OPTIONS };
  return addFailure(nested, path, { node: rule, value, reason: RULE_FAILED, nested: undefined });
}

/** Fails because the rule has rejected the result. */
export function failRule(node: Node, value: unknown, outer: Scope, result: unknown): unknown {
  return failWithNested(node, value, outer, addRuleFailure(undefined, node, result), result);
}

/**
 * Copies the fields that a rule needs. Returns `undefined` if the result is not an object, as the
 * shape's default may not be.
 */
export function pickFields(result: unknown, needs: readonly string[]): PlainObject | undefined {
  if (!isShapeInput(result)) return;
  return Object.fromEntries(
    needs.filter((key) => hasOwn(result, key)).map((key) => [key, result[key]]),
  );
}

/**
 * The value to pass to the rule. It is `undefined` if the rule `needs` fields and the result has
 * none.
 */
function ruleArgument({ def }: Node, value: unknown, result: unknown, scope: Scope): unknown {
  const { needs } = def as RefineDef;
  if (!(scope.mode & Mode.InsideAsIs)) return needs ? pickFields(result, needs) : result;
  // Under `asIs` the result is thrown away, so the rule gets the input.
  const fields = needs && pickFields(result, needs);
  if (!fields) return needs ? undefined : value;
  return Object.fromEntries(
    Object.keys(fields).map((key) => [key, readField(value as PlainObject, key)]),
  );
}

function hasIssueAt({ nested }: Failure, keys: readonly Key[]): boolean {
  return !!nested?.entries.some(([path, child]) =>
    path.length ? keys.includes(path[0]!) : hasIssueAt(child, keys),
  );
}

/**
 * The schema inside has failed. If the fields that the rule needs are good, the rule is tested too,
 * so that all the issues are reported at once.
 */
const onChildFailure: Attempt = (node, value, outer) => {
  const { callback, needs } = node.def as RefineDef;
  const failure = outer.run.failure!;
  const partialResult = failure.nested?.partialResult;
  const fields =
    needs &&
    partialResult &&
    !shouldStop(failure.nested!, outer) &&
    !hasIssueAt(failure, needs) &&
    ruleArgument(node, value, partialResult, outer);
  if (!fields || passesGuard(callback, fields)) return failLikeChild(node, value, outer, failure);
  return failWithNested(
    node,
    value,
    outer,
    addRuleFailure(addFailure(undefined, [], failure), node, fields),
    partialResult,
  );
};

export function refineDef(child: Node, test: Test, rule: Rule): Def {
  const { needs } = rule;
  const makeAttempt =
    (prepared: PreparedNode): Attempt =>
    (node, value, outer) => {
      if (usesOwnDefault(node, value, outer)) return fail(node, value, outer);
      const scope = wrapperScope(node, outer);
      const result = attemptChild(prepared, value, scope);
      if (failed(result, scope)) return onChildFailure(node, value, outer);
      if (skipsUserCode(scope)) return result;
      const argument = ruleArgument(node, value, result, scope);
      if (needs && !argument) return result;

      return passesGuard(test, argument) ? result : failRule(node, value, outer, result);
    };
  return wrapperDef("refine", child, makeAttempt, {
    ...rule,
    callback: test,
    callsUserOnResult: true,
    onChildFailure,
  });
}
