import { constrainNumber } from "../lib/arguments/constraints/number.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { NumberOptions } from "../lib/types/options.js";

/**
 * Whether the value is a safe integer of zero or more, and meets the constraints.
 *
 * @example
 * isArrayLength(0); // true
 * isArrayLength(2 ** 53); // false
 */
export const isArrayLength: PartialGuard<number, NumberOptions> = /* @__PURE__ */ createGuard(
  (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0,
  constrainNumber,
);

export default isArrayLength;
