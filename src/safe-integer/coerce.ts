import { coerceInteger } from "../integer/coerce.js";

/**
 * Converts the value to a safe integer, or returns `null`. A fraction is dropped.
 *
 * @example
 * coerceSafeInteger("12.95"); // 12
 * coerceSafeInteger(2 ** 53); // null
 */
export function coerceSafeInteger(value: unknown): number | null {
  const integer = coerceInteger(value);
  return Number.isSafeInteger(integer) ? integer : null;
}

export default coerceSafeInteger;
