import { UNKNOWN_KEY, UNREADABLE } from "../faults.js";
import { setOwn } from "../properties.js";
import type { Node, Run } from "../protocol.js";
import { isFailure, isSpent, raiseAt, visit } from "../run.js";

/** Tries the value of each of the keys, and gives `result` with them added, or the run. */
export function walkValues(
  object: Record<string, unknown>,
  keys: string[],
  child: Node | undefined,
  run: Run,
  result: Record<string, unknown>,
  onRejected?: (run: Run, key: string) => void,
): unknown {
  let failed = false;
  for (const key of keys) {
    let value: unknown;
    try {
      value = object[key];
    } catch {
      value = raiseAt(run, key, UNREADABLE);
    }
    if (child && !isFailure(value, run)) value = visit(child, value, run, key);
    if (isFailure(value, run)) {
      failed = true;
      onRejected?.(run, key);
      if (isSpent(run)) break;
    } else {
      setOwn(result, key, value);
    }
  }
  return failed ? run : result;
}

/** Fails for each of the keys, which are not allowed. */
export function denyKeys(keys: string[], run: Run): Run {
  for (const key of keys) {
    if (isSpent(run)) break;
    raiseAt(run, key, UNKNOWN_KEY);
  }
  return run;
}
