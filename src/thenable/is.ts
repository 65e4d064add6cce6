import { attachDef } from "../lib/arguments/guard-def.js";
import { isObject } from "../object/is.js";

/**
 * Checks whether the value is an object or a function with a `then` method.
 *
 * @example
 * isThenable(Promise.resolve()); // true
 * isThenable({}); // false
 */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  try {
    return isObject(value) && typeof (value as PromiseLike<unknown>).then === "function";
  } catch {
    return false;
  }
}

attachDef(isThenable, { id: "thenable", name: "a thenable" });

export default isThenable;
