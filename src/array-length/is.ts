import { createGuard } from "../lib/arguments/create-guard.js";
import { ARRAY_LENGTH } from "../lib/arguments/leaves/numbers.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { NumberOptions } from "../lib/types/options.js";

/**
 * Checks whether the value is a safe integer of zero or more.
 *
 * @example
 * isArrayLength(0); // true
 * isArrayLength(2 ** 53); // false
 */
export const isArrayLength: PartialGuard<number, NumberOptions> =
  /* @__PURE__ */ createGuard(ARRAY_LENGTH);

export default isArrayLength;
