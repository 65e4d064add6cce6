import { createGuard } from "../lib/arguments/create-guard.js";
import { SAFE_INTEGER } from "../lib/arguments/leaves/numbers.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { IntegerOptions } from "../lib/types/options.js";

/**
 * Checks whether the value is a whole number within ±(2^53 − 1).
 *
 * @example
 * isSafeInteger(12); // true
 * isSafeInteger(2 ** 53); // false
 */
export const isSafeInteger: PartialGuard<number, IntegerOptions> =
  /* @__PURE__ */ createGuard(SAFE_INTEGER);

export default isSafeInteger;
