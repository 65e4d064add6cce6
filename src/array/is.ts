import { isPrototypeObject } from "../lib/brands/prototype.js";
import { constrainArray } from "../lib/constraints/sized.js";
import { createGuard } from "../lib/guard.js";
import type { Guard } from "../lib/types/guard.js";
import type { LengthOptions } from "../lib/types/options.js";

/**
 * Whether the value is an array, from any realm, that meets the constraints.
 *
 * @example
 * isArray([]); // true
 * isArray([], { denyEmpty: true }); // false
 */
export const isArray: Guard<unknown[], LengthOptions, readonly unknown[]> =
  /* @__PURE__ */ createGuard(
    (value: unknown): boolean =>
      Array.isArray(value) &&
      typeof value.push === "function" &&
      typeof value.splice === "function" &&
      !isPrototypeObject(value),
    constrainArray,
  );

export default isArray;
