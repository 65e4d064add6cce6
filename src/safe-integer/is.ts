import { constrainNumber } from "../lib/arguments/constraints/number.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { NumberOptions } from "../lib/types/options.js";

/**
 * Whether the value is a whole number that no other one rounds to, and meets the constraints.
 *
 * @example
 * isSafeInteger(12); // true
 * isSafeInteger(2 ** 53); // false
 */
export const isSafeInteger: PartialGuard<number, NumberOptions> = /* @__PURE__ */ createGuard(
  (value: unknown): boolean => Number.isSafeInteger(value),
  constrainNumber,
);

export default isSafeInteger;
