import { describeGuard } from "../lib/arguments/describe-guard.js";
import { isObject } from "../object/is.js";

/**
 * Whether the value is an object or a function with a `then` method.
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

describeGuard(isThenable, { id: "thenable", name: "a thenable" });

export default isThenable;
