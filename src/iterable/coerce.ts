import { coerceArray } from "../array/coerce.js";
import { isIterable } from "./is.js";

/**
 * Returns an iterable unchanged, converts an array-like to an array, or returns `null`.
 *
 * @example
 * coerceIterable({ length: 1, 0: "a" }); // ["a"]
 * coerceIterable("ab"); // null
 */
export function coerceIterable(value: unknown): Iterable<unknown> | null {
  const iterable = isIterable(value) ? value : coerceArray(value);
  // An array may have lost its iterator.
  return isIterable(iterable) ? iterable : null;
}

export default coerceIterable;
