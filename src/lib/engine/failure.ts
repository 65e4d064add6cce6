/*
 * A failure is a tree, built from the leaves up. A part of it can stand in many places, so no path
 * is copied, and no text is made until the end.
 */
import { type Key, type Report, reportOne } from "../arguments/describe.js";
import { type Reason, TOO_DEEP, WRONG_TYPE } from "../arguments/reasons.js";
import type { Node } from "./node.js";
import { ignoresIssues, type Scope } from "./scope.js";

/** One node's refusal of one value. */
export interface Failure {
  readonly node: Node;
  readonly value: unknown;
  /** Where there are failures inside, what they come to: a missing value, the limit, or neither. */
  readonly reason: Reason;
  readonly nested: NestedFailures | undefined;
}

/** The failures inside a value, gathered by the node that walks it. */
export interface NestedFailures {
  /** Each with the keys that lead to it: none from a wrapper, and one from a container. */
  readonly entries: [path: readonly Key[], failure: Failure][];
  /** How many issues they make, and the length of the longest path. */
  count: number;
  depth: number;
  reason: Reason;
  /** What the walk had made of the parts that were good. */
  partialResult: unknown;
}

export function addFailure(
  nested: NestedFailures | undefined,
  path: readonly Key[],
  failure: Failure,
): NestedFailures {
  // A `push` onto an empty array would make room for seventeen.
  if (nested) nested.entries.push([path, failure]);
  else
    nested = {
      entries: [[path, failure]],
      count: 0,
      depth: 0,
      reason: WRONG_TYPE,
      partialResult: undefined,
    };
  nested.count += failure.nested?.count ?? 1;
  nested.depth = Math.max(nested.depth, path.length + (failure.nested?.depth ?? 0));
  if (failure.reason.halts) nested.reason = TOO_DEEP;
  return nested;
}

/** Gathers a reason that a container finds by itself: in its value, or in one of its keys. */
export function addOwnFailure(
  nested: NestedFailures | undefined,
  node: Node,
  value: unknown,
  reason: Reason,
): NestedFailures {
  return addFailure(nested, reason.ofKey ? [value as Key] : [], {
    node,
    value,
    reason,
    nested: undefined,
  });
}

/** Whether a walk that has failed should stop, because no further issue would be kept. */
export function shouldStop(nested: NestedFailures, scope: Scope): boolean {
  return (
    ignoresIssues(scope) || mustHalt(nested.reason, scope) || nested.count >= scope.run.maxIssues
  );
}

/** Past the nesting limit, to go on or to fall back would send a recursive schema down again and again. */
export function mustHalt({ halts }: Reason, { lazyDepth }: Scope): boolean {
  return !!halts && lazyDepth > 0;
}

export function reportOf(failure: Failure): Report {
  const { node, value, reason, nested } = failure;
  return nested ? node.def.report!(failure) : reportOne(node, value, reason);
}
