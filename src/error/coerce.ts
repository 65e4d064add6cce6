import { isError } from "./is.js";

/**
 * Gives an error as it is, and `null` for anything else.
 *
 * @example
 * coerceError(new Error("a")) !== null; // true
 * coerceError("a"); // null
 */
export function coerceError(value: unknown): Error | null {
  return isError(value) ? value : null;
}

export default coerceError;
