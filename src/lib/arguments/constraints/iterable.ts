import { isOneShot, resume } from "../../values/iterator.js";
import { type Reason, TOO_MANY_ITEMS, WRONG_TYPE } from "../reasons.js";
import { getOption, type Options } from "../options/read.js";
import { itemLimit } from "./items.js";
import { constrainLength, EMPTY, leastLength } from "./length.js";

/** `type` says of an empty iterable that it is not an iterable. */
const NO_ITEMS: Reason = {
  code: "length",
  rule: "denyEmpty",
  reword: () => ({ expected: "non-empty" }),
};

/** How many items must be read from an iterable to test the length constraints. */
export function itemsNeeded(options: Options): number {
  if (!options.denyEmpty && options.minLength == null && options.maxLength == null) return 0;
  const max = Number(getOption(options, "maxLength") ?? Infinity);
  if (max < Infinity) return max + 1;
  return leastLength(options);
}

/** The length constraints of an iterable, on the number of items that were read. */
export function constrainCount(count: number | null, options: Options): Reason | undefined {
  const reason = constrainLength(count, options);
  return reason === EMPTY ? NO_ITEMS : reason;
}

/**
 * Tests the length constraints, reading as few items as possible. It also returns an iterable that
 * still has every item. A one-shot iterator, such as a generator, is read only if `advance` is set,
 * and otherwise passes. An error from the iterable is not caught.
 */
export function measureIterable(
  iterable: Iterable<unknown>,
  options: Options,
  advance: boolean,
): [reason: Reason | undefined, whole: Iterable<unknown>] {
  if (Array.isArray(iterable)) return [constrainCount(iterable.length, options), iterable];
  const iterator = iterable[Symbol.iterator]();
  const oneShot = isOneShot(iterable, iterator);
  if (oneShot && !advance) return [undefined, iterable];
  const limit = itemLimit(options);
  const needed = Math.min(itemsNeeded(options), limit + 1);
  const drawn: unknown[] = [];
  let count = 0;
  for (; count < needed; count++) {
    const step = iterator.next();
    if (step.done) break;
    if (oneShot) drawn.push(step.value);
  }
  const reason =
    count > limit && getOption(options, "maxLength") == null
      ? TOO_MANY_ITEMS
      : constrainCount(count, options);
  if (oneShot && !reason) return [undefined, resume(drawn, iterator)];
  if (count >= needed) iterator.return?.();
  return [reason, iterable];
}

/** The length constraints for a guard, which must never advance a one-shot iterator. */
export function constrainIterable(
  iterable: Iterable<unknown> | null,
  options: Options,
): Reason | undefined {
  constrainCount(null, options);
  if (iterable === null || !itemsNeeded(options)) return;
  try {
    return measureIterable(iterable, options, false)[0];
  } catch {
    return WRONG_TYPE;
  }
}
