import { coerceInteger } from "../integer/coerce.js";
import { MAX_TIME } from "../lib/limits.js";

/**
 * Converts the value to a whole number of milliseconds that a `Date` can hold, or returns `null`.
 *
 * @example
 * coerceTimeValue(new Date(5)); // 5
 * coerceTimeValue(1e16); // null
 */
export function coerceTimeValue(value: unknown): number | null {
  const integer = coerceInteger(value);
  return integer !== null && Math.abs(integer) <= MAX_TIME ? integer : null;
}

export default coerceTimeValue;
