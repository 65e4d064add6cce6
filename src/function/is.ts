import { attachDef } from "../lib/arguments/guard-def.js";
import { isPrototypeObject } from "../lib/brands/prototype.js";
import type { Guard } from "../lib/types/guard.js";
import type { None } from "../lib/types/result.js";
import type { AnyFunction } from "../lib/types/values.js";

/**
 * Checks whether the value is a function or a class.
 *
 * @example
 * isFunction(class {}); // true
 * isFunction({}); // false
 */
export const isFunction = ((value: unknown): boolean => {
  try {
    return (
      typeof value === "function" &&
      typeof value.call === "function" &&
      typeof value.apply === "function" &&
      typeof value.length === "number" &&
      !isPrototypeObject(value)
    );
  } catch {
    return false;
  }
}) as Guard<AnyFunction, None, Function>;

attachDef(isFunction, { id: "function", name: "a function" });

export default isFunction;
