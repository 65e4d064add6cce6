import { attachDef } from "../lib/arguments/guard-def.js";
import { lookalike } from "../lib/arguments/reasons.js";
import type { PartialGuard } from "../lib/types/guard.js";

/**
 * Checks whether the value is `NaN`. Nothing is converted.
 *
 * @example
 * isNan(NaN); // true
 * isNan("a"); // false
 */
export const isNan = ((value: unknown): boolean => {
  return Number.isNaN(value);
}) as PartialGuard<number>;

attachDef(isNan, {
  id: "nan",
  name: "NaN",
  unconverted: lookalike((shown) => shown === "NaN"),
});

export default isNan;
