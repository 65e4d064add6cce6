import { isOverLimit, itemLimit } from "../arguments/constraints/items.js";
import { TOO_DEEP, TOO_MANY_ITEMS, UNREADABLE, UNREADABLE_KEY } from "../arguments/reasons.js";
import { fail, failWithNested } from "../engine/fail.js";
import { addFailure, addOwnFailure, type NestedFailures, shouldStop } from "../engine/failure.js";
import type { Node } from "../engine/node.js";
import { type PreparedNode, passesQuickCheck, attemptItem } from "../engine/prepared.js";
import { childScope, failed, type Scope } from "../engine/scope.js";
import { MAX_DEPTH, MAX_ITEMS } from "../limits.js";
import { hasOwn, isPlanted } from "../values/properties.js";

/**
 * Checks each item of an array, and returns a new array. A tuple passes a child for each item, and
 * other lists one child for all. With `keepHoles`, a hole is skipped and stays a hole, as in `map`.
 */
export function walkArray(
  node: Node,
  array: unknown[],
  outer: Scope,
  children: readonly PreparedNode[] | PreparedNode,
  keepHoles?: boolean,
): unknown {
  if (outer.depth >= MAX_DEPTH) return fail(node, array, outer, TOO_DEEP);
  const onlyChild = Array.isArray(children) ? undefined : (children as PreparedNode);
  let length: number;
  let result: unknown[] | undefined;
  try {
    length = (onlyChild ? array : (children as PreparedNode[])).length;
    if (length <= MAX_ITEMS || !isOverLimit(array, itemLimit(node.options))) {
      // oxlint-disable-next-line unicorn/no-new-array -- a length; growing item by item is slower
      result = new Array(length);
    }
  } catch {
    return fail(node, array, outer, UNREADABLE);
  }
  if (!result) return fail(node, array, outer, TOO_MANY_ITEMS);
  const scope = childScope(node, outer, 1);
  let nested: NestedFailures | undefined;
  for (let index = 0; index < length && !(nested && shouldStop(nested, scope)); index++) {
    const prepared = onlyChild ?? (children as PreparedNode[])[index]!;
    let item: unknown;
    try {
      item = isPlanted(array, index) ? undefined : array[index];
      if (item === undefined && keepHoles && !hasOwn(array, index)) continue;
    } catch {
      nested = addOwnFailure(nested, node, index, UNREADABLE_KEY);
      continue;
    }
    if (
      !passesQuickCheck(prepared, item) &&
      failed((item = attemptItem(prepared, item, scope)), scope)
    ) {
      nested = addFailure(nested, [index], scope.run.failure!);
    } else {
      result[index] = item;
    }
  }
  return nested ? failWithNested(node, array, outer, nested) : result;
}
