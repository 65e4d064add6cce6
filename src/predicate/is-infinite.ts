import type { PartialGuard } from "../lib/types/guard.js";

/**
 * Whether the value is `Infinity` or `-Infinity`.
 *
 * @example
 * isInfinite(-Infinity); // true
 * isInfinite(NaN); // false
 */
export const isInfinite = ((value: unknown): boolean => {
  return value === Infinity || value === -Infinity;
}) as PartialGuard<number>;

export default isInfinite;
