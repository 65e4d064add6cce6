import { createGuard } from "../lib/arguments/create-guard.js";
import { NUMBER } from "../lib/arguments/leaves/numbers.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { NumberOptions } from "../lib/types/options.js";

/**
 * Checks whether the value is a number other than `NaN`.
 *
 * @example
 * isNumber(Infinity); // true
 * isNumber(NaN); // false
 */
export const isNumber: PartialGuard<number, NumberOptions> = /* @__PURE__ */ createGuard(NUMBER);

export default isNumber;
