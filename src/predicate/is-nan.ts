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

export default isNan;
