import { joinsSeveral } from "../lib/values/joins-several.js";

function convert(value: {}): number {
  try {
    if (typeof value === "symbol" || joinsSeveral(value)) return NaN;
    // Negation converts as `+` does, but lets a bigint through.
    const numeric = -(-(value as number | bigint));
    return typeof numeric === "number" || Number.isSafeInteger(Number(numeric))
      ? Number(numeric)
      : NaN;
  } catch {
    return NaN;
  }
}

/**
 * Converts the value to a number as `+value` does, or returns `null` in place of `NaN`.
 *
 * @example
 * coerceNumber("12.5"); // 12.5
 * coerceNumber("abc"); // null
 */
export function coerceNumber(value: unknown): number | null {
  if (value == null) return null;
  const number =
    typeof value === "number" ? value : typeof value === "string" ? +value : convert(value);
  return Number.isNaN(number) ? null : number;
}

export default coerceNumber;
