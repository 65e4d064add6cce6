import { isThenable } from "./is.js";

/**
 * Gives a thenable as it is, and `null` for anything else.
 *
 * @example
 * coerceThenable(Promise.resolve()) !== null; // true
 * coerceThenable({}); // null
 */
export function coerceThenable(value: unknown): PromiseLike<unknown> | null {
  return isThenable(value) ? value : null;
}

export default coerceThenable;
