import { isArrayLike } from "../array-like/is.js";
import { isIterable } from "../iterable/is.js";
import { isOverLimit } from "../lib/arguments/constraints/items.js";
import { MAX_ITEMS } from "../lib/limits.js";
import { isArray } from "./is.js";

/**
 * Converts an iterable or an array-like to an array, or returns `null`. A string is not converted,
 * and the limit is 10,000,000 items.
 *
 * @example
 * coerceArray(new Set([1, 2])); // [1, 2]
 * coerceArray("ab"); // null
 */
export function coerceArray(value: unknown): unknown[] | null {
  if (isArray(value)) return value;
  try {
    if (typeof (value as object | undefined)?.valueOf?.() === "string") return null;
    if (isArrayLike(value) && isOverLimit(value, MAX_ITEMS)) return null;
    if (!isIterable(value)) return isArrayLike(value) ? Array.from(value) : null;
    const items: unknown[] = [];
    for (const item of value) if (items.push(item) > MAX_ITEMS) return null;
    return items;
  } catch {
    return null;
  }
}

export default coerceArray;
