import { MAX_BIG_INT_TEXT } from "../lib/limits.js";
import { joinsSeveral } from "../lib/values/joins-several.js";

/** An array of one item is converted through its text, so the limit applies to it too. */
function isLongList(value: {}): boolean {
  return joinsSeveral(value) || (Array.isArray(value) && String(value).length > MAX_BIG_INT_TEXT);
}

/**
 * Converts the value to a bigint as `BigInt(value)` does, or returns `null`. Text is limited to
 * 10,000 characters.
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
