import { coerceArray } from "../array/coerce.js";
import { isIterable } from "./is.js";

/**
 * Gives an iterable as it is, and converts an array-like to an array.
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
