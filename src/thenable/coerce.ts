import { isThenable } from "./is.js";

/**
 * Returns the value if it is a thenable, and otherwise `null`.
 *
 * @example
 * coerceThenable(Promise.resolve()) !== null; // true
 * coerceThenable({}); // null
 */
export function coerceThenable(value: unknown): PromiseLike<unknown> | null {
  return isThenable(value) ? value : null;
}

export default coerceThenable;
