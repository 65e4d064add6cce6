import { isObject } from "./is.js";

/**
 * Returns the value if it is an object or a function, and otherwise `null`.
 *
 * @example
 * coerceObject([]) !== null; // true
 * coerceObject("a"); // null
 */
export function coerceObject(value: unknown): object | null {
  return isObject(value) ? value : null;
}

export default coerceObject;
