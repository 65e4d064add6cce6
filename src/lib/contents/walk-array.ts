import { TOO_MANY_ITEMS, UNREADABLE } from "../faults.js";
import type { Node, Options, Run } from "../protocol.js";
import { isFailure, isSpent, raise, raiseAt, visit } from "../run.js";
import { MAX_ITEMS } from "../limits.js";
import { isOverLimit, itemLimit } from "./items.js";

/** What differs between the walks of `ensureArray`, `arrayOf` and `tuple`. */
export interface ItemRules {
  nodeAt(index: number): Node;
  /** How many items to try, where that is not the array's length. */
  count?: number;
  /** Leaves a hole as it is, as `map` does, instead of trying it as `undefined`. */
  keepHoles?: boolean;
  onRejected?(run: Run, item: unknown): void;
}

/** Tries each item of an array, and gives a new array or the run. */
export function walkArray(
  node: Node,
  array: unknown[],
  options: Options,
  run: Run,
  rules: ItemRules,
): unknown {
  let length: number;
  let result: unknown[];
  try {
    length = rules.count ?? array.length;
    if (length > MAX_ITEMS && isOverLimit(array, itemLimit(options))) {
      return raise(node.type, array, options, run, TOO_MANY_ITEMS);
    }
    // oxlint-disable-next-line unicorn/no-new-array -- a length; growing item by item is slower
    result = new Array(length);
  } catch {
    return raise(node.type, array, options, run, UNREADABLE);
  }

  let failed = false;
  for (let index = 0; index < length && !(failed && isSpent(run)); index++) {
    let item: unknown;
    let taken: unknown;
    try {
      item = array[index];
      if (item === undefined && rules.keepHoles && !(index in array)) continue;
    } catch {
      taken = raiseAt(run, index, UNREADABLE);
    }
    taken ??= visit(rules.nodeAt(index), item, run, index);
    if (isFailure(taken, run)) {
      failed = true;
      rules.onRejected?.(run, item);
    } else {
      result[index] = taken;
    }
  }
  return failed ? run : result;
}
