import { constrainArray } from "../lib/arguments/constraints/sized.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import { isRealArray } from "../lib/brands/array.js";
import type { Guard } from "../lib/types/guard.js";
import type { LengthOptions } from "../lib/types/options.js";

/**
 * Checks whether the value is an array.
 *
 * @example
 * isArray([]); // true
 * isArray([], { denyEmpty: true }); // false
 */
export const isArray: Guard<unknown[], LengthOptions, readonly unknown[]> =
  /* @__PURE__ */ createGuard({
    id: "array",
    name: "an array",
    is: isRealArray,
    constrain: constrainArray,
  });

export default isArray;
