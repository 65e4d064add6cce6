import { constrainNumber } from "../lib/arguments/constraints/number.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { NumberOptions } from "../lib/types/options.js";

/**
 * Whether the value is a whole number, and meets the constraints.
 *
 * @example
 * isInteger(12); // true
 * isInteger("12"); // false
 */
export const isInteger: PartialGuard<number, NumberOptions> = /* @__PURE__ */ createGuard(
  (value: unknown): boolean => Number.isInteger(value),
  constrainNumber,
);

export default isInteger;
