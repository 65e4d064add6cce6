import { isError } from "./is.js";

/**
 * Returns the value if it is an error, and otherwise `null`.
 *
 * @example
 * coerceError(new Error("a")) !== null; // true
 * coerceError("a"); // null
 */
export function coerceError(value: unknown): Error | null {
  return isError(value) ? value : null;
}

export default coerceError;
