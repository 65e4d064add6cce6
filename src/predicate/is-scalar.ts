import { attachDef } from "../lib/arguments/guard-def.js";
import type { Primitive } from "../lib/types/values.js";
import { isObject } from "../object/is.js";
import { isValue } from "../value/is.js";

/**
 * Checks whether the value is a primitive other than `null` and `undefined`.
 *
 * @example
 * isScalar(""); // true
 * isScalar(null); // false
 */
export function isScalar(value: unknown): value is NonNullable<Primitive> {
  return isValue(value) && !isObject(value);
}

attachDef(isScalar, { id: "scalar", name: "a scalar" });

export default isScalar;
