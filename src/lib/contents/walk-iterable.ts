import { constrainCount } from "../constraints/iterable.js";
import { TOO_MANY_ITEMS, WRONG_TYPE } from "../faults.js";
import { option } from "../options.js";
import type { Fault, Node, Options, Run } from "../protocol.js";
import { isFailure, isSpent, raise, visit } from "../run.js";
import { childOption } from "./child.js";
import { isOverLimit, itemLimit } from "./items.js";
import { noteRejected } from "./report.js";
import { sourceOf } from "./sources.js";

/** Tries each item of an iterable as it is drawn, and gives an array or the run. */
export function walkIterable(
  node: Node,
  iterable: Iterable<unknown>,
  options: Options,
  run: Run,
): unknown {
  const child = childOption(options, "ensureItem")!;
  const bounded = option(options, "maxLength") != null;
  const result: unknown[] = [];
  let limit = itemLimit(options);
  let count = 0;
  let failed = false;
  let fault: Fault | undefined;
  // Tells an iterator that throws, which is a bad value, from a mistake in the item's options.
  let visiting = false;
  try {
    if (!bounded && Array.isArray(iterable)) {
      if (isOverLimit(iterable, limit))
        return raise(node.type, iterable, options, run, TOO_MANY_ITEMS);
      limit = Infinity;
    }
    for (const item of sourceOf(iterable, run)) {
      if (++count > limit) break;
      visiting = true;
      const taken = visit(child, item, run, count - 1);
      visiting = false;
      if (isFailure(taken, run)) {
        failed = true;
        noteRejected(run, item);
        if (isSpent(run)) return run;
      } else if (!failed) {
        result.push(taken);
      }
    }
    fault = count > limit && !bounded ? TOO_MANY_ITEMS : constrainCount(count, options);
  } catch (error) {
    if (visiting) throw error;
    fault = WRONG_TYPE;
  }
  if (fault) return raise(node.type, iterable, options, run, fault);
  return failed ? run : result;
}
