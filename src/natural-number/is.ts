import { createGuard } from "../lib/arguments/create-guard.js";
import { NATURAL_NUMBER } from "../lib/arguments/leaves/numbers.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { IntegerOptions } from "../lib/types/options.js";

/**
 * Checks whether the value is a whole number of zero or more.
 *
 * @example
 * isNaturalNumber(0); // true
 * isNaturalNumber(-1); // false
 */
export const isNaturalNumber: PartialGuard<number, IntegerOptions> =
  /* @__PURE__ */ createGuard(NATURAL_NUMBER);

export default isNaturalNumber;
