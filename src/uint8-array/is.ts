import { constrainArray } from "../lib/arguments/constraints/sized.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import { isTypedArrayOf } from "../lib/brands/typed-array.js";
import type { Guard } from "../lib/types/guard.js";
import type { LengthOptions } from "../lib/types/options.js";

/**
 * Checks whether the value is a Uint8Array. A Buffer is one.
 *
 * @example
 * isUint8Array(new Uint8Array(32), { minLength: 32 }); // true
 * isUint8Array(new Float64Array(1)); // false
 */
export const isUint8Array: Guard<Uint8Array, LengthOptions> = /* @__PURE__ */ createGuard({
  id: "uint8-array",
  name: "a Uint8Array",
  is: (value: unknown): boolean => isTypedArrayOf(value, "Uint8Array"),
  constrain: constrainArray,
});

export default isUint8Array;
