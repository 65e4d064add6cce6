/* What generated code calls where a value is not plainly right. The interpreter does the work. */
import { conclude } from "../../../lib/container.js";
import { UNREADABLE } from "../../../lib/faults.js";
import type { Node, Options, Run } from "../../../lib/protocol.js";
import { createRun, type Key, nest, raiseAt } from "../../../lib/run.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { takeUnknownKeys } from "../shape-type.js";

/** The run of a walk that began without one, and is now inside its container. */
export function beginRun(): Run {
  const run = createRun();
  run.depth = 1;
  return run;
}

/** Ends a failed walk that began without a run. */
export function endRun(node: Node, value: unknown, options: Options, run: Run): unknown {
  run.depth = 0;
  return conclude(node, value, options, undefined, run, 0);
}

function nestAll(run: Run, start: number, path: Key[]): void {
  for (let index = path.length - 1; index >= 0; index--) nest(run, start, path[index]!);
}

/** Tries the value at a path below the container of the walk. */
export function visitAt(node: Node, value: unknown, run: Run, path: Key[]): unknown {
  const start = run.issues.length;
  run.depth += path.length - 1;
  const result = node.attempt(node, value, node.options, run);
  run.depth -= path.length - 1;
  if (result === run) nestAll(run, start, path);
  return result;
}

export function unreadableAt(run: Run, path: Key[]): void {
  const start = run.issues.length;
  raiseAt(run, path.pop()!, UNREADABLE);
  nestAll(run, start, path);
}

export function unknownKeysAt(
  node: Node,
  object: PlainObject,
  options: Options,
  run: Run,
  result: PlainObject,
  path: Key[],
): unknown {
  const start = run.issues.length;
  const whole = takeUnknownKeys(node, object, options, run, result);
  nestAll(run, start, path);
  return whole;
}
