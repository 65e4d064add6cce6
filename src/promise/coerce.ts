import { isThenable } from "../thenable/is.js";
import { isPromise } from "./is.js";

/**
 * Returns a promise unchanged, wraps any other thenable in a promise, or returns `null`.
 *
 * @example
 * coercePromise({ then() {} }) instanceof Promise; // true
 * coercePromise(1); // null
 */
export function coercePromise(value: unknown): Promise<unknown> | null {
  if (isPromise(value)) return value;
  return isThenable(value) ? new Promise((resolve) => resolve(value)) : null;
}

export default coercePromise;
