import { isArrayLike } from "./is.js";

/**
 * Gives an array-like as it is, and `null` for anything else.
 *
 * @example
 * coerceArrayLike({ length: 0 }) !== null; // true
 * coerceArrayLike("a"); // null
 */
export function coerceArrayLike(value: unknown): ArrayLike<unknown> | null {
  return isArrayLike(value) ? value : null;
}

export default coerceArrayLike;
