import type { Key } from "../../../lib/arguments/describe.js";
import { failWithNested, fail } from "../../../lib/engine/fail.js";
import { type Failure, shouldStop, addFailure } from "../../../lib/engine/failure.js";
import type { Def, Node, Attempt } from "../../../lib/engine/node.js";
import type { PreparedNode } from "../../../lib/engine/prepared.js";
import { type Scope, Mode, failed, skipsUserCode } from "../../../lib/engine/scope.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { readField } from "../shape/read-fields.js";
import {
  failLikeChild,
  usesOwnDefault,
  wrapperScope,
  attemptChild,
  wrapperDef,
} from "../wrapper.js";
import { type Finding, addFindings } from "./findings.js";
import { neededFields } from "./needs.js";

export interface Rule {
  /** Calls the user's function. Returns what it has found, or `undefined` if the value passes. */
  readonly judge: (value: unknown) => readonly Finding[] | undefined;
  readonly needs: readonly string[] | undefined;
  /** Whether the rule is skipped if its shape is `partial`, and none of the keys that it needs was sent. */
  readonly skipsUnsent: boolean;
  /** The rule's message, if it has only one. */
  readonly message: string | undefined;
}

export interface RuleDef extends Def, Rule {}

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

/** The value to pass to the rule. It is `undefined` if the rule has `needs` and is not to run. */
function ruleArgument(node: Node, value: unknown, result: unknown, scope: Scope): unknown {
  // Under `asIs` the result is thrown away, so the rule gets the input.
  const getsInput = scope.mode & Mode.InsideAsIs;
  if (!(node.def as RuleDef).needs) return getsInput ? value : result;
  const fields = neededFields(node, result);
  if (!fields || !getsInput) return fields;
  return Object.fromEntries(
    Object.keys(fields).map((key) => [key, readField(value as PlainObject, key)]),
  );
}

function hasIssueAt({ nested }: Failure, keys: readonly Key[]): boolean {
  return !!nested?.entries.some(({ keys: path, failure: child }) =>
    path.length ? keys.includes(path[0]!) : hasIssueAt(child, keys),
  );
}

/**
 * The schema inside has failed. If the fields that the rule needs are good, the rule is tested too,
 * so that all the issues are reported at once.
 */
const onChildFailure: Attempt = (node, value, outer) => {
  const { judge, needs } = node.def as RuleDef;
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

function attemptWith(prepared: PreparedNode): Attempt {
  return (node, value, outer) => {
    if (usesOwnDefault(node, value, outer)) return fail(node, value, outer);
    const scope = wrapperScope(node, outer);
    const result = attemptChild(prepared, value, scope);
    if (failed(result, scope)) return onChildFailure(node, value, outer);
    if (skipsUserCode(scope)) return result;
    const { judge, needs } = node.def as RuleDef;
    const argument = ruleArgument(node, value, result, scope);
    if (needs && !argument) return result;
    const findings = judge(argument);
    return findings ? failRule(node, value, outer, result, findings) : result;
  };
}

/** The def of a rule around `child`. `makeDef` makes the kind of wrapper that the rule wants. */
export function ruleDef(child: Node, rule: Rule, makeDef: typeof wrapperDef): Def {
  return makeDef("refine", child, attemptWith, {
    ...rule,
    callsUserOnResult: true,
    onChildFailure,
  });
}
