import { isRegExp } from "./is.js";

/**
 * Gives a regular expression as it is, and `null` for anything else.
 *
 * @example
 * coerceRegExp(/a/) !== null; // true
 * coerceRegExp("a"); // null
 */
export function coerceRegExp(value: unknown): RegExp | null {
  return isRegExp(value) ? value : null;
}

export default coerceRegExp;
