import { createGuard } from "../lib/arguments/create-guard.js";
import { TIME_VALUE } from "../lib/arguments/leaves/numbers.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { NumberOptions } from "../lib/types/options.js";

/**
 * Checks whether the value is a whole number of milliseconds that a `Date` can hold.
 *
 * @example
 * isTimeValue(0); // true
 * isTimeValue(1e16); // false
 */
export const isTimeValue: PartialGuard<number, NumberOptions> =
  /* @__PURE__ */ createGuard(TIME_VALUE);

export default isTimeValue;
