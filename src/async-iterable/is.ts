import { isObject } from "../object/is.js";

/**
 * Whether the value has a `Symbol.asyncIterator` method.
 *
 * @example
 * isAsyncIterable((async function* () {})()); // true
 * isAsyncIterable([]); // false
 */
export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  try {
    return (
      isObject(value) &&
      typeof (value as AsyncIterable<unknown>)[Symbol.asyncIterator] === "function"
    );
  } catch {
    return false;
  }
}

export default isAsyncIterable;
