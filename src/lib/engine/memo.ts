/*
 * Remembers the result for each object, so that time stays linear however many union members or
 * shared references lead to it. Only `lazy`, and a union that is between two other unions, use a
 * memo.
 */
import { TOO_DEEP, WRONG_TYPE } from "../arguments/reasons.js";
import { mapAt } from "../values/maps.js";
import { fail } from "./fail.js";
import type { Failure } from "./failure.js";
import type { Node } from "./node.js";
import { failed, skipsUserCode, ignoresIssues, Mode, type Scope } from "./scope.js";

/**
 * Stored when the details are not needed: the object is being checked, passed a dry run, or was
 * rejected.
 */
const enum MemoState {
  InProgress = 1,
  PassedDryRun,
  Rejected,
}

interface MemoEntry {
  readonly result: unknown;
  readonly failure: Failure | null;
  readonly conversions: number;
}

export type Memo = Map<unknown, MemoState | MemoEntry>;

/**
 * The memo to use for a value, or `undefined` for a primitive. Two schemas share a memo if they
 * have the same `schema` or the same `source`, and run in the same mode with the same inherited
 * options.
 */
export function memoOf(
  schema: unknown,
  source: unknown,
  value: unknown,
  scope: Scope,
): Memo | undefined {
  if (typeof value !== "object" || !value) return;
  const { run, mode, strict, locale, timeZone } = scope;
  const modeBits = 2 * mode + +!!strict;
  const settings =
    (locale ?? timeZone) ? `${modeBits} ${locale as string} ${timeZone as string}` : modeBits;
  const all = (run.memo ??= new Map());
  if (!all.has(source)) all.set(source, mapAt(all, schema));
  return mapAt(all.get(source), settings);
}

/** Whether the object is in the memo. If it is not, it is marked as being checked. */
export function wasVisited(memo: Memo, value: unknown): boolean {
  return memo.has(value) || !memo.set(value, MemoState.InProgress);
}

/**
 * Replays the result for an object in the memo. If the object is still being checked, the input has
 * a cycle.
 */
export function recall(memo: Memo, node: Node, value: unknown, scope: Scope): unknown {
  const known = memo.get(value)!;
  const { run } = scope;
  if (known === MemoState.InProgress) return fail(node, value, scope, TOO_DEEP);
  if (known === MemoState.PassedDryRun) return skipsUserCode(scope) && value;
  if (known === MemoState.Rejected) {
    run.failure = { node, value, reason: WRONG_TYPE, nested: undefined };
    return run;
  }
  run.failure = known.failure;
  run.conversions += known.conversions;
  return known.result;
}

/**
 * Stores a result. `conversions` is the run's count from before the check. A failure at the nesting
 * limit is not stored, because the object may pass at a smaller depth.
 */
export function remember(
  memo: Memo,
  value: unknown,
  result: unknown,
  scope: Scope,
  conversions: number,
): void {
  const { run } = scope;
  const failure = failed(result, scope) ? run.failure : null;
  if (failure?.reason.halts) memo.delete(value);
  else if (failure && ignoresIssues(scope)) memo.set(value, MemoState.Rejected);
  else if (scope.mode & Mode.DryRun) memo.set(value, MemoState.PassedDryRun);
  else memo.set(value, { result, failure, conversions: run.conversions - conversions });
}
