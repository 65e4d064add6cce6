import type { Key } from "../../lib/arguments/describe.js";
import type { Reason } from "../../lib/arguments/reasons.js";
import { NO_OPTIONS } from "../../lib/arguments/options/read.js";
import { callUser } from "../../lib/arguments/user-code.js";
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

/** One issue that a rule has found, at a path below the value. */
export interface Finding {
  readonly message: string | undefined;
  readonly path: readonly Key[];
  readonly thrown: Reason["thrown"];
}

export interface Rule {
  /** Calls the user's function. Returns what it has found, or `undefined` if the value passes. */
  readonly judge: (value: unknown) => readonly Finding[] | undefined;
  readonly needs: readonly string[] | undefined;
  /** The rule's message, if it has only one. */
  readonly message: string | undefined;
}

export interface RefineDef extends Def, Rule {}

function valueAt(root: unknown, path: readonly Key[]): unknown {
  const readPath = (): unknown => path.reduce((holder, key) => (holder as PlainObject)[key], root);
  return callUser(readPath, root, () => undefined);
}

/** Adds a failure for each finding to the failures of the schema inside. */
function addFindings(
  nested: NestedFailures | undefined,
  node: Node,
  result: unknown,
  findings: readonly Finding[],
): NestedFailures {
  for (const { message, path, thrown } of findings) {
    nested = addFailure(nested, path, {
      node: { ...node, options: message ? { errorMessage: message } : NO_OPTIONS },
      value: valueAt(result, path),
      reason: { code: "custom", expected: "valid", thrown },
      nested: undefined,
    });
  }
  return nested!;
}

/** Fails because the rule has rejected the result. */
export function failRule(
  node: Node,
  value: unknown,
  outer: Scope,
  result: unknown,
  findings: readonly Finding[],
): unknown {
  return failWithNested(node, value, outer, addFindings(undefined, node, result, findings), result);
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
  const { judge, needs } = node.def as RefineDef;
  const failure = outer.run.failure!;
  const partialResult = failure.nested?.partialResult;
  const fields =
    needs &&
    partialResult &&
    !shouldStop(failure.nested!, outer) &&
    !hasIssueAt(failure, needs) &&
    ruleArgument(node, value, partialResult, outer);
  const findings = fields ? judge(fields) : undefined;
  if (!findings) return failLikeChild(node, value, outer, failure);
  return failWithNested(
    node,
    value,
    outer,
    addFindings(addFailure(undefined, [], failure), node, fields, findings),
    partialResult,
  );
};

export function refineDef(child: Node, rule: Rule): Def {
  const { judge, needs } = rule;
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
      const findings = judge(argument);
      return findings ? failRule(node, value, outer, result, findings) : result;
    };
  return wrapperDef("refine", child, makeAttempt, {
    ...rule,
    callsUserOnResult: true,
    onChildFailure,
  });
}
