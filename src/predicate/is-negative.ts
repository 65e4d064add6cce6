import { attachDef } from "../lib/arguments/guard-def.js";
import { lookalike } from "../lib/arguments/reasons.js";
import type { PartialGuard } from "../lib/types/guard.js";

/**
 * Checks whether the value is a number or a bigint below zero.
 *
 * @example
 * isNegative(-1); // true
 * isNegative(-0); // false
 */
export const isNegative = ((value: unknown): boolean => {
  return (typeof value === "number" || typeof value === "bigint") && value < 0;
}) as PartialGuard<number | bigint>;

attachDef(isNegative, {
  id: "negative",
  name: "a negative number",
  unconverted: lookalike((shown) => isNegative(+shown)),
});

export default isNegative;
