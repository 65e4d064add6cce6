import { attachDef } from "../lib/arguments/guard-def.js";
import { isPrototypeObject } from "../lib/brands/prototype.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { None } from "../lib/types/result.js";
import type { AnyConstructor } from "../lib/types/values.js";

const INTERCEPT: ProxyHandler<Function> = { construct: (): object => ({ length: 0 }) };

/**
 * Checks whether the value can be called with `new`. It does not call the value to find out.
 *
 * @example
 * isConstructor(Map); // true
 * isConstructor(function* () {}); // false
 */
export const isConstructor = ((value: unknown): boolean => {
  if (typeof value !== "function") return false;
  try {
    // `Array.of` constructs its receiver if it can, and makes an array if not. Unlike
    // `Reflect.construct` it does not throw to say no, which is a hundred times slower.
    return !isPrototypeObject(value) && !Array.isArray(Array.of.call(new Proxy(value, INTERCEPT)));
  } catch {
    return false;
  }
}) as PartialGuard<AnyConstructor, None, Function>;

attachDef(isConstructor, { id: "constructor", name: "a constructor function" });

export default isConstructor;
