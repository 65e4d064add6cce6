import { MAX_ISSUES } from "../../lib/limits.js";
import type { Node, Run } from "../../lib/protocol.js";
import { memoOf } from "../../lib/run.js";
import type { Issue } from "../../lib/types/issue.js";

/** What one schema made of one object. Both members are absent while it is still at work. */
export interface Outcome {
  result?: unknown;
  issues?: Issue[];
}

function copyIssues(issues: Issue[]): Issue[] {
  return issues.map((issue) => ({ ...issue, path: [...issue.path] }));
}

/**
 * The outcomes of a schema on an object, and the index of the one for the run's present mode. With
 * them, each object is walked once however many union members or shared references lead to it.
 */
export function outcomesOf(
  node: Node,
  value: object,
  run: Run,
): [outcomes: (Outcome | undefined)[], mode: number] {
  const memo = memoOf<(Outcome | undefined)[]>(run, node);
  const outcomes = memo.get(value) ?? memo.set(value, []).get(value)!;
  return [outcomes, run.quiet ? 0 : 1 + +run.strict + 2 * +run.redact];
}

/** An outcome to keep. One that the nesting limit cut short holds only at that depth. */
export function toOutcome(result: unknown, run: Run, start: number): Outcome | undefined {
  if (run.halted) return;
  return { result, issues: result === run ? copyIssues(run.issues.slice(start)) : [] };
}

export function replay({ result, issues }: Outcome, run: Run): unknown {
  run.issues.push(...copyIssues(issues!.slice(0, MAX_ISSUES - run.issues.length)));
  return result;
}
