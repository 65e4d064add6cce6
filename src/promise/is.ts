import { attachDef } from "../lib/arguments/guard-def.js";
import { hasPromiseSlots } from "../lib/brands/promise.js";
import { isPrototypeObject } from "../lib/brands/prototype.js";
import { isThenable } from "../thenable/is.js";

/**
 * Checks whether the value is a promise. It does not mark a rejection as handled.
 *
 * @example
 * isPromise(Promise.resolve()); // true
 * isPromise({ then() {} }); // false
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  try {
    return (
      isThenable(value) &&
      typeof (value as Promise<unknown>).catch === "function" &&
      !isPrototypeObject(value) &&
      hasPromiseSlots(value)
    );
  } catch {
    return false;
  }
}

attachDef(isPromise, { id: "promise", name: "a promise" });

export default isPromise;
