import { isAsyncIterable } from "./is.js";

/**
 * Returns the value if it is an async iterable, and otherwise `null`.
 *
 * @example
 * coerceAsyncIterable((async function* () {})()) !== null; // true
 * coerceAsyncIterable([]); // null
 */
export function coerceAsyncIterable(value: unknown): AsyncIterable<unknown> | null {
  return isAsyncIterable(value) ? value : null;
}

export default coerceAsyncIterable;
