import { coerceFinite } from "../finite/coerce.js";

/**
 * Converts to an integer, dropping any fraction.
 *
 * @example
 * coerceInteger("12.95"); // 12
 * coerceInteger("abc"); // null
 */
export function coerceInteger(value: unknown): number | null {
  const number = coerceFinite(value);
  // Adding zero turns -0 into 0.
  return number === null ? null : Math.trunc(number) + 0;
}

export default coerceInteger;
