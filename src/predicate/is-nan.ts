import { describeGuard } from "../lib/arguments/describe-guard.js";
import { lookalike } from "../lib/arguments/reasons.js";
import type { PartialGuard } from "../lib/types/guard.js";

/**
 * Whether the value is `NaN`. Nothing is converted.
 *
 * @example
 * isNan(NaN); // true
 * isNan("a"); // false
 */
export const isNan = ((value: unknown): boolean => {
  return Number.isNaN(value);
}) as PartialGuard<number>;

describeGuard(isNan, {
  id: "nan",
  name: "NaN",
  unconverted: lookalike((shown) => shown === "NaN"),
});

export default isNan;
