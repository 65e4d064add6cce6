import { attachDef } from "../lib/arguments/guard-def.js";
import { isPrototypeObject } from "../lib/brands/prototype.js";
import type { PartialGuard } from "../lib/types/guard.js";
import { isObject } from "../object/is.js";

/**
 * Checks whether the value is the `prototype` of its constructor.
 *
 * @example
 * isPrototype(Array.prototype); // true
 * isPrototype([]); // false
 */
export const isPrototype = ((value: unknown): boolean => {
  try {
    return isObject(value) && isPrototypeObject(value);
  } catch {
    return false;
  }
}) as PartialGuard<object>;

attachDef(isPrototype, { id: "prototype", name: "a prototype" });

export default isPrototype;
