import { isAsyncIterable } from "./is.js";

/**
 * Gives an async iterable as it is, and `null` for anything else.
 *
 * @example
 * coerceAsyncIterable((async function* () {})()) !== null; // true
 * coerceAsyncIterable([]); // null
 */
export function coerceAsyncIterable(value: unknown): AsyncIterable<unknown> | null {
  return isAsyncIterable(value) ? value : null;
}

export default coerceAsyncIterable;
