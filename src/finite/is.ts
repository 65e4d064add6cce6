import { createGuard } from "../lib/arguments/create-guard.js";
import { FINITE } from "../lib/arguments/leaves/numbers.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { NumberOptions } from "../lib/types/options.js";

/**
 * Checks whether the value is a finite number.
 *
 * @example
 * isFinite(1.5); // true
 * isFinite(Infinity); // false
 */
export const isFinite: PartialGuard<number, NumberOptions> = /* @__PURE__ */ createGuard(FINITE);

export default isFinite;
