import { isWeakSet } from "./is.js";

/**
 * Gives a WeakSet as it is, and `null` for anything else.
 *
 * @example
 * coerceWeakSet(new WeakSet()) !== null; // true
 * coerceWeakSet(new Set()); // null
 */
export function coerceWeakSet(value: unknown): WeakSet<object> | null {
  return isWeakSet(value) ? value : null;
}

export default coerceWeakSet;
