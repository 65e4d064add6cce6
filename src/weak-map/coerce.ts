import { isWeakMap } from "./is.js";

/**
 * Returns the value if it is a WeakMap, and otherwise `null`.
 *
 * @example
 * coerceWeakMap(new WeakMap()) !== null; // true
 * coerceWeakMap(new Map()); // null
 */
export function coerceWeakMap(value: unknown): WeakMap<object, unknown> | null {
  return isWeakMap(value) ? value : null;
}

export default coerceWeakMap;
