import { isWeakMap } from "./is.js";

/**
 * Gives a WeakMap as it is, and `null` for anything else.
 *
 * @example
 * coerceWeakMap(new WeakMap()) !== null; // true
 * coerceWeakMap(new Map()); // null
 */
export function coerceWeakMap(value: unknown): WeakMap<object, unknown> | null {
  return isWeakMap(value) ? value : null;
}

export default coerceWeakMap;
