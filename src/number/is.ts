import { constrainNumber } from "../lib/arguments/constraints/number.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { NumberOptions } from "../lib/types/options.js";

/**
 * Whether the value is a primitive number other than `NaN`, and meets the constraints.
 *
 * @example
 * isNumber(Infinity); // true
 * isNumber(NaN); // false
 */
export const isNumber: PartialGuard<number, NumberOptions> = /* @__PURE__ */ createGuard(
  (value: unknown): boolean => typeof value === "number" && !Number.isNaN(value),
  constrainNumber,
);

export default isNumber;
