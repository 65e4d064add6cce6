import { isThenable } from "../thenable/is.js";
import { isPromise } from "./is.js";

/**
 * Gives a promise as it is, and for any other thenable a promise that follows it.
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
