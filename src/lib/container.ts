import { TOO_DEEP, WRONG_TYPE } from "./faults.js";
import { MAX_DEPTH } from "./limits.js";
import { describe } from "./message.js";
import { fallsBack, given, NO_OPTIONS, option } from "./options.js";
import type { Node, Options, Run } from "./protocol.js";
import { createRun, isFailure, raise } from "./run.js";

/** Tries the parts of a value, and gives the result or the run. */
export type Walk<T> = (node: Node, value: T, options: Options, run: Run) => unknown;

/**
 * Runs a walk under a node's options. `levels` is 1 for a walk that goes into the value, and 0 for
 * one that hands the same value on.
 */
export function enclose<T>(
  node: Node,
  value: T,
  options: Options,
  outer: Run | undefined,
  walk: Walk<T>,
  levels: number,
): unknown {
  const run = outer ?? createRun();
  const { strict, redact } = run;
  const start = run.issues.length;
  if (options !== NO_OPTIONS) {
    if (options.strict && given(options, "strict")) run.strict = true;
    if (options.redact && given(options, "redact")) run.redact = true;
  }
  const result =
    (run.depth += levels) > MAX_DEPTH
      ? halt(node, value, options, run)
      : walk(node, value, options, run);
  run.depth -= levels;
  run.strict = strict;
  run.redact = redact;
  return isFailure(result, run) ? conclude(node, value, options, outer, run, start) : result;
}

/** Fails for nesting past the limit. Inside a lazy schema or a union, nothing more is tried. */
export function halt(node: Node, value: unknown, options: Options, run: Run): Run {
  run.halted = run.lazies + run.unions > 0;
  return raise(node.type, value, options, run, TOO_DEEP);
}

/** Ends a failed walk, whose issues begin at `start`: with a fallback, the run or an error. */
export function conclude(
  node: Node,
  value: unknown,
  options: Options,
  outer: Run | undefined,
  run: Run,
  start: number,
): unknown {
  if (run.quiet) return run.quiet(node, value, options, run, "type");
  const { issues } = run;
  if (fallsBack(options, run)) {
    issues.length = start;
    return options.fallback;
  }
  if (option(options, "errorMessage")) {
    // A nested schema has no error of its own, so its message goes to all the issues inside it.
    const message = describe(node.type, value, options, run, WRONG_TYPE);
    for (const issue of issues.slice(start)) {
      if (run.depth || !issue.path.length) issue.message = message;
    }
  }
  if (outer) return run;
  const message =
    issues.length > 1 || issues[0]!.path.length
      ? node.type.report!(node, value, options, run)
      : issues[0]!.message;
  node.failure = { message, issues };
  return run;
}
