import { createGuard } from "../lib/arguments/create-guard.js";
import { INTEGER } from "../lib/arguments/leaves/numbers.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { IntegerOptions } from "../lib/types/options.js";

/**
 * Checks whether the value is a whole number.
 *
 * @example
 * isInteger(12); // true
 * isInteger("12"); // false
 */
export const isInteger: PartialGuard<number, IntegerOptions> = /* @__PURE__ */ createGuard(INTEGER);

export default isInteger;
