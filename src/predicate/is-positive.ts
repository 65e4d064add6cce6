import { attachDef } from "../lib/arguments/guard-def.js";
import { lookalike } from "../lib/arguments/reasons.js";
import type { PartialGuard } from "../lib/types/guard.js";

/**
 * Checks whether the value is a number or a bigint above zero.
 *
 * @example
 * isPositive(1n); // true
 * isPositive(0); // false
 */
export const isPositive = ((value: unknown): boolean => {
  return (typeof value === "number" || typeof value === "bigint") && value > 0;
}) as PartialGuard<number | bigint>;

attachDef(isPositive, {
  id: "positive",
  name: "a positive number",
  unconverted: lookalike((shown) => isPositive(+shown)),
});

export default isPositive;
