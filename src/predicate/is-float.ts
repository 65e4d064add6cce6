import { isFinite } from "../finite/is.js";
import { attachDef } from "../lib/arguments/guard-def.js";
import { lookalike } from "../lib/arguments/reasons.js";
import type { PartialGuard } from "../lib/types/guard.js";

/**
 * Checks whether the value is a finite number with a fraction.
 *
 * @example
 * isFloat(1.5); // true
 * isFloat(1); // false
 */
export const isFloat = ((value: unknown): boolean => {
  return isFinite(value) && !Number.isInteger(value);
}) as PartialGuard<number>;

attachDef(isFloat, {
  id: "float",
  name: "a number with a fraction",
  unconverted: lookalike((shown) => isFloat(+shown)),
});

export default isFloat;
