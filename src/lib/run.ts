import { MAX_ISSUES } from "./limits.js";
import { describe, type Wording } from "./message.js";
import type { Fault, Node, Options, Run } from "./protocol.js";
import { toShortString } from "./to-short-string.js";

export type Key = string | number;

export function createRun(): Run {
  return {
    issues: [],
    depth: 0,
    strict: false,
    redact: false,
    halted: false,
    quiet: undefined,
    exact: false,
    lazies: 0,
    unions: 0,
    rejected: undefined,
    memo: undefined,
  };
}

/** With the test for an object first, the engine compares pointers, and not values of any type. */
export function isFailure(result: unknown, run: Run): boolean {
  return typeof result === "object" && result === run;
}

/** Whether a walk that has failed should stop, because no further issue would be kept. */
export function isSpent(run: Run): boolean {
  return !!run.quiet || run.halted || run.issues.length >= MAX_ISSUES;
}

/**
 * Puts the issues from `start` on under `key`. Paths are built on the way out, so success has none.
 */
export function nest(run: Run, start: number, key: Key): void {
  for (let index = start; index < run.issues.length; index++) {
    const issue = run.issues[index]!;
    // Short paths are written out: `unshift` and spreading both make room for seventeen keys.
    issue.path =
      issue.path.length > 1
        ? [key, ...issue.path]
        : issue.path.length
          ? [key, issue.path[0]!]
          : [key];
  }
}

/** Tries the value found under `key`. */
export function visit(node: Node, value: unknown, run: Run, key: Key): unknown {
  const { whole } = node;
  // Most values are plain strings, numbers and booleans. Taking them here saves two calls each.
  if (
    whole === "string"
      ? typeof value === "string"
      : whole === "number"
        ? typeof value === "number" && !Number.isNaN(value)
        : whole === "boolean" && typeof value === "boolean"
  ) {
    return value;
  }
  const start = run.issues.length;
  const result = node.attempt(node, value, node.options, run);
  if (isFailure(result, run)) nest(run, start, key);
  return result;
}

/** Fails a walk for a fault of the container itself. */
export function raise(
  type: Wording,
  value: unknown,
  options: Options,
  run: Run,
  fault: Fault,
): Run {
  if (!run.quiet && run.issues.length < MAX_ISSUES) {
    run.issues.push({
      code: fault[0],
      path: [],
      message: describe(type, value, options, run, fault),
    });
  }
  return run;
}

/** Fails a walk for a fault of one key. The message quotes the key, and never its value. */
export function raiseAt(run: Run, key: Key, fault: Fault): Run {
  if (!run.quiet) {
    run.issues.push({
      code: fault[0],
      path: [key],
      message: `${toShortString(key)} is not ${fault[1]}`,
    });
  }
  return run;
}

/** What `worker` has worked out so far in this run, for each object in the data. */
export function memoOf<T>(run: Run, worker: unknown): Map<unknown, T> {
  const memo = (run.memo ??= new Map());
  return memo.get(worker) ?? memo.set(worker, new Map()).get(worker);
}
