import { attachDef } from "../lib/arguments/guard-def.js";
import { lookalike } from "../lib/arguments/reasons.js";
import type { PartialGuard } from "../lib/types/guard.js";

/**
 * Checks whether the value is `Infinity` or `-Infinity`.
 *
 * @example
 * isInfinite(-Infinity); // true
 * isInfinite(NaN); // false
 */
export const isInfinite = ((value: unknown): boolean => {
  return value === Infinity || value === -Infinity;
}) as PartialGuard<number>;

attachDef(isInfinite, {
  id: "infinite",
  name: "an infinite number",
  unconverted: lookalike((shown) => isInfinite(+shown)),
});

export default isInfinite;
