import { isObject } from "./is.js";

/**
 * Gives an object or a function as it is, and `null` for anything else.
 *
 * @example
 * coerceObject([]) !== null; // true
 * coerceObject("a"); // null
 */
export function coerceObject(value: unknown): object | null {
  return isObject(value) ? value : null;
}

export default coerceObject;
