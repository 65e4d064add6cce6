/*
 * A failure is a tree, built from the leaves up. The memo can put one subtree in many places, so
 * paths and messages are made only at the end, by `issues/list.ts`.
 */
import { type Key, type Report, reportOne } from "../arguments/describe.js";
import { type Reason, TOO_DEEP, WRONG_TYPE, isOfKey } from "../arguments/reasons.js";
import type { Node } from "./node.js";
import { ignoresIssues, type Scope } from "./scope.js";

/** The record that a node has rejected a value. */
export interface Failure {
  readonly node: Node;
  readonly value: unknown;
  /**
   * If there are nested failures, this sums them up: a missing value, the nesting limit, or else a
   * wrong type.
   */
  readonly reason: Reason;
  readonly nested: NestedFailures | undefined;
}

/** The failures inside a value, which a container or a wrapper collects. */
export interface NestedFailures {
  /**
   * Each failure with the keys that lead to it: none for a wrapper's child, and one for a
   * container's.
   */
  readonly entries: { readonly keys: readonly Key[]; readonly failure: Failure }[];
  /** How many issues the failures make, and the length of their longest path. */
  count: number;
  depth: number;
  reason: Reason;
  /** The result for the parts that were good. `refine` reads it for a rule with `needs`. */
  partialResult: unknown;
}

export function addFailure(
  nested: NestedFailures | undefined,
  keys: readonly Key[],
  failure: Failure,
): NestedFailures {
  // The array starts with its first entry, because V8 makes room for seventeen on a `push` to an
  // empty one.
  if (nested) nested.entries.push({ keys, failure });
  else
    nested = {
      entries: [{ keys, failure }],
      count: 0,
      depth: 0,
      reason: WRONG_TYPE,
      partialResult: undefined,
    };
  nested.count += failure.nested?.count ?? 1;
  nested.depth = Math.max(nested.depth, keys.length + (failure.nested?.depth ?? 0));
  if (failure.reason.halts) nested.reason = TOO_DEEP;
  return nested;
}

/** Adds a failure that a container finds by itself, in its value or in one of its keys. */
export function addOwnFailure(
  nested: NestedFailures | undefined,
  node: Node,
  value: unknown,
  reason: Reason,
): NestedFailures {
  return addFailure(nested, isOfKey(reason) ? [value as Key] : [], {
    node,
    value,
    reason,
    nested: undefined,
  });
}

/**
 * Whether a container that has a failure should stop, because no further issue would be reported.
 */
export function shouldStop(nested: NestedFailures, scope: Scope): boolean {
  return (
    ignoresIssues(scope) || mustHalt(nested.reason, scope) || nested.count >= scope.run.maxIssues
  );
}

/**
 * Whether the nesting limit was reached under a `lazy`. To go on, or to use a fallback, would send
 * the recursion down again and again.
 */
export function mustHalt({ halts }: Reason, { lazyDepth }: Scope): boolean {
  return !!halts && lazyDepth > 0;
}

export function reportOf(failure: Failure): Report {
  const { node, value, reason, nested } = failure;
  return nested ? node.def.report!(failure) : reportOne(node, value, reason);
}
