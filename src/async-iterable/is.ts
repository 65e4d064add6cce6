import { attachDef } from "../lib/arguments/guard-def.js";
import { isObject } from "../object/is.js";

/**
 * Checks whether the value has a `Symbol.asyncIterator` method.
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

attachDef(isAsyncIterable, { id: "async-iterable", name: "an async iterable" });

export default isAsyncIterable;
