import { attachDef } from "../lib/arguments/guard-def.js";
import type { Primitive } from "../lib/types/values.js";
import { isObject } from "../object/is.js";

/**
 * Checks whether the value is neither an object nor a function.
 *
 * @example
 * isPrimitive(null); // true
 * isPrimitive([]); // false
 */
export function isPrimitive(value: unknown): value is Primitive {
  return !isObject(value);
}

attachDef(isPrimitive, { id: "primitive", name: "a primitive" });

export default isPrimitive;
