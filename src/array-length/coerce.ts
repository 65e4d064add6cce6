import { coerceSafeInteger } from "../safe-integer/coerce.js";

/**
 * Converts the value to a safe integer of zero or more, or returns `null`. A fraction is dropped.
 *
 * @example
 * coerceArrayLength("12.95"); // 12
 * coerceArrayLength(-1); // null
 */
export function coerceArrayLength(value: unknown): number | null {
  const integer = coerceSafeInteger(value);
  return integer !== null && integer >= 0 ? integer : null;
}

export default coerceArrayLength;
