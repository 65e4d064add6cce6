import { MAX_BIG_INT_TEXT } from "../lib/limits.js";
import { joinsSeveral } from "../lib/values/joins-several.js";

/** An array of one item converts by way of its text, which the limit holds for too. */
function isLongList(value: {}): boolean {
  return joinsSeveral(value) || (Array.isArray(value) && String(value).length > MAX_BIG_INT_TEXT);
}

/**
 * Converts to a bigint, by the rules of the language. Text has a limit of 10,000 characters.
 *
 * @example
 * coerceBigInt("12"); // 12n
 * coerceBigInt(1.5); // null
 */
export function coerceBigInt(value: unknown): bigint | null {
  if (typeof value === "bigint") return value;
  if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : null;
  if (value == null) return null;
  try {
    if (typeof value === "string" ? value.length > MAX_BIG_INT_TEXT : isLongList(value))
      return null;
    return BigInt(value as string);
  } catch {
    return null;
  }
}

export default coerceBigInt;
