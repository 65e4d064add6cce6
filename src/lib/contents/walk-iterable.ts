import { isOverLimit, itemLimit } from "../arguments/constraints/items.js";
import { constrainCount } from "../arguments/constraints/iterable.js";
import { type Reason, TOO_DEEP, TOO_MANY_ITEMS, WRONG_TYPE } from "../arguments/reasons.js";
import { getOption } from "../arguments/options/read.js";
import { fail, failWithNested } from "../engine/fail.js";
import { addFailure, addOwnFailure, type NestedFailures, shouldStop } from "../engine/failure.js";
import type { Node } from "../engine/node.js";
import { type PreparedNode, passesQuickCheck, attemptItem } from "../engine/prepared.js";
import { childScope, failed, type Scope } from "../engine/scope.js";
import { MAX_DEPTH } from "../limits.js";
import { iterableToRead } from "./rewind.js";

/** Checks each item of an iterable as it is read, and returns an array. */
export function walkIterable(
  node: Node,
  iterable: Iterable<unknown>,
  outer: Scope,
  prepared: PreparedNode,
): unknown {
  if (outer.depth >= MAX_DEPTH) return fail(node, iterable, outer, TOO_DEEP);
  const { options } = node;
  const scope = childScope(node, outer, 1);
  const bounded = getOption(options, "maxLength") != null;
  const result: unknown[] = [];
  let limit = itemLimit(options);
  let count = 0;
  let nested: NestedFailures | undefined;
  let reason: Reason | undefined;
  // An error from the iterator makes the value bad. An error from checking an item is a usage
  // error, and is thrown again.
  let visiting = false;
  try {
    if (!bounded && Array.isArray(iterable)) {
      if (isOverLimit(iterable, limit)) reason = TOO_MANY_ITEMS;
      limit = Infinity;
    }
    for (let item of reason ? [] : iterableToRead(iterable, scope)) {
      if (++count > limit) break;
      visiting = true;
      if (!passesQuickCheck(prepared, item)) item = attemptItem(prepared, item, scope);
      visiting = false;
      if (failed(item, scope)) {
        nested = addFailure(nested, [count - 1], scope.run.failure!);
        if (shouldStop(nested, scope)) break;
      } else if (!nested) {
        result.push(item);
      }
    }
    if (!(nested && shouldStop(nested, scope))) {
      reason ??= count > limit && !bounded ? TOO_MANY_ITEMS : constrainCount(count, options);
    }
  } catch (error) {
    if (visiting) throw error;
    reason = WRONG_TYPE;
  }
  if (!nested) return reason ? fail(node, iterable, outer, reason) : result;
  if (reason) addOwnFailure(nested, node, iterable, reason);
  return failWithNested(node, iterable, outer, nested);
}
