import { TOO_DEEP, WRONG_TYPE } from "../arguments/faults.js";
import { mapAt } from "../values/maps.js";
import { fail } from "./fail.js";
import type { Failure } from "./failure.js";
import type { Node } from "./node.js";
import { failed, Mode, type Scope } from "./scope.js";

/**
 * What a node has made of each object, under one scope's settings. With it, an object is walked once
 * however many union members or shared references lead to it.
 */
export interface Memo {
  /**
   * The run stands for a failure, or for an object that is still being walked. The memo stands for
   * the failure of a probe, which nobody reads.
   */
  readonly results: Map<unknown, unknown>;
  readonly failures: Map<unknown, Failure>;
}

/** The memo for a value, if it is an object. */
export function memoOf(node: Node, value: unknown, scope: Scope): Memo | undefined {
  if (typeof value !== "object" || !value) return;
  const { run, mode, strict, locale, timeZone } = scope;
  const flags = 2 * mode + +!!strict;
  const key = (locale ?? timeZone) ? `${flags} ${locale as string} ${timeZone as string}` : flags;
  const memos = mapAt<Memo>((run.memo ??= new Map()), node);
  let memo = memos.get(key);
  if (!memo) memos.set(key, (memo = { results: new Map(), failures: new Map() }));
  return memo;
}

/** Whether the object has been met before. If not, it is marked as being walked. */
export function hasMet({ results }: Memo, value: unknown, { run }: Scope): boolean {
  return results.has(value) || !results.set(value, run);
}

/** The outcome for an object that has been met. One that is still being walked is in a cycle. */
export function recall(memo: Memo, node: Node, value: unknown, scope: Scope): unknown {
  const result = memo.results.get(value);
  if (result === memo) {
    scope.run.failure = { node, value, fault: WRONG_TYPE, inner: undefined };
    return scope.run;
  }
  if (!failed(result, scope)) return result;
  const failure = memo.failures.get(value);
  if (!failure) return fail(node, value, scope, TOO_DEEP);
  scope.run.failure = failure;
  return result;
}

/** Keeps an outcome. One that the nesting limit cut short holds only at that depth. */
export function remember(memo: Memo, value: unknown, result: unknown, scope: Scope): void {
  const { failure } = scope.run;
  if (!failed(result, scope)) memo.results.set(value, result);
  else if (failure!.fault.halts) memo.results.delete(value);
  else if (scope.mode & Mode.Probe) memo.results.set(value, memo);
  else memo.failures.set(value, failure!);
}
