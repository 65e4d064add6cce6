import { coerceArray } from "../array/coerce.js";
import { isOverLimit } from "../lib/arguments/constraints/items.js";
import { MAX_ITEMS } from "../lib/limits.js";
import { isSet } from "./is.js";

/**
 * Converts an iterable or an array-like to a Set, or returns `null`. A string is not converted.
 *
 * @example
 * coerceSet([1, 1, 2]); // new Set([1, 2])
 * coerceSet("ab"); // null
 */
export function coerceSet(value: unknown): Set<unknown> | null {
  if (isSet(value)) return value;
  const items = coerceArray(value);
  try {
    return items && !isOverLimit(items, MAX_ITEMS) ? new Set(items) : null;
  } catch {
    return null;
  }
}

export default coerceSet;
