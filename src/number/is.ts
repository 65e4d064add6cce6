import { createGuard } from "../lib/arguments/create-guard.js";
import { NUMBER } from "../lib/arguments/leaves/numbers.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { NumberOptions } from "../lib/types/options.js";

/**
 * Whether the value is a primitive number other than `NaN`, and meets the constraints.
 *
 * @example
 * isNumber(Infinity); // true
 * isNumber(NaN); // false
 */
export const isNumber: PartialGuard<number, NumberOptions> = /* @__PURE__ */ createGuard(NUMBER);

export default isNumber;
