import { isRegExp } from "./is.js";

/**
 * Returns the value if it is a regular expression, and otherwise `null`.
 *
 * @example
 * coerceRegExp(/a/) !== null; // true
 * coerceRegExp("a"); // null
 */
export function coerceRegExp(value: unknown): RegExp | null {
  return isRegExp(value) ? value : null;
}

export default coerceRegExp;
