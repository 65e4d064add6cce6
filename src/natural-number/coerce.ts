import { coerceInteger } from "../integer/coerce.js";

/**
 * Converts the value to an integer of zero or more, or returns `null`. A fraction is dropped.
 *
 * @example
 * coerceNaturalNumber("12.95"); // 12
 * coerceNaturalNumber(-1); // null
 */
export function coerceNaturalNumber(value: unknown): number | null {
  const integer = coerceInteger(value);
  return integer !== null && integer >= 0 ? integer : null;
}

export default coerceNaturalNumber;
