import { isWeakSet } from "./is.js";

/**
 * Returns the value if it is a WeakSet, and otherwise `null`.
 *
 * @example
 * coerceWeakSet(new WeakSet()) !== null; // true
 * coerceWeakSet(new Set()); // null
 */
export function coerceWeakSet(value: unknown): WeakSet<object> | null {
  return isWeakSet(value) ? value : null;
}

export default coerceWeakSet;
