import { coerceNumber } from "../number/coerce.js";

/**
 * Converts to an integer, dropping any fraction.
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
