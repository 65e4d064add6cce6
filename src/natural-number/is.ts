import { constrainNumber } from "../lib/arguments/constraints/number.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { NumberOptions } from "../lib/types/options.js";

/**
 * Whether the value is a whole number of zero or more, and meets the constraints.
 *
 * @example
 * isNaturalNumber(0); // true
 * isNaturalNumber(-1); // false
 */
export const isNaturalNumber: PartialGuard<number, NumberOptions> = /* @__PURE__ */ createGuard(
  (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0,
  constrainNumber,
);

export default isNaturalNumber;
