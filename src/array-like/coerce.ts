import { isArrayLike } from "./is.js";

/**
 * Returns the value if it is an array-like, and otherwise `null`.
 *
 * @example
 * coerceArrayLike({ length: 0 }) !== null; // true
 * coerceArrayLike("a"); // null
 */
export function coerceArrayLike(value: unknown): ArrayLike<unknown> | null {
  return isArrayLike(value) ? value : null;
}

export default coerceArrayLike;
