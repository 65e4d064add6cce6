import { coerceNumber } from "../number/coerce.js";

/**
 * Converts the value to a finite number, or returns `null`.
 *
 * @example
 * coerceFinite("12.5"); // 12.5
 * coerceFinite(Infinity); // null
 */
export function coerceFinite(value: unknown): number | null {
  const number = coerceNumber(value);
  return Number.isFinite(number) ? number : null;
}

export default coerceFinite;
