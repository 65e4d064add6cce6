import { attachDef } from "../lib/arguments/guard-def.js";
import { isTypedArrayOf } from "../lib/brands/typed-array.js";
import type { TypedArray } from "../lib/types/values.js";

/**
 * Checks whether the value is a typed array. A DataView is not.
 *
 * @example
 * isTypedArray(new Uint8Array(1)); // true
 * isTypedArray([1]); // false
 */
export function isTypedArray(value: unknown): value is TypedArray {
  return isTypedArrayOf(value);
}

attachDef(isTypedArray, { id: "typed-array", name: "a typed array" });

export default isTypedArray;
