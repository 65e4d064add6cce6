import { coerceNumber } from "../number/coerce.js";

/**
 * Converts the value to an integer, or returns `null`. A fraction is dropped.
 *
 * @example
 * coerceInteger("12.95"); // 12
 * coerceInteger("abc"); // null
 */
export function coerceInteger(value: unknown): number | null {
  const number = coerceNumber(value);
  // Adding zero turns -0 into 0.
  return Number.isFinite(number) ? Math.trunc(number!) + 0 : null;
}

export default coerceInteger;
