import { MAX_ITEMS } from "../lib/limits.js";
import { joinedSize } from "../lib/values/joined-size.js";

function convert(value: {}): string | null {
  try {
    if (Object(value) === value) {
      const { toString } = value;
      if (typeof toString !== "function" || toString === Object.prototype.toString) return null;
      // Another realm's `toString`. Two prototypes above any function is the `Object.prototype` of
      // its realm.
      if (toString === Object.getPrototypeOf(Object.getPrototypeOf(toString) ?? {})?.toString)
        return null;
      if (Array.isArray(value) && joinedSize(value) > MAX_ITEMS) return null;
    }
    // Unlike `String`, this prefers `valueOf`, and throws for a symbol.
    return "" + (value as string);
  } catch {
    return null;
  }
}

/**
 * Converts the value to a string, or returns `null`. An object is converted only if it has a
 * `toString` other than the default one.
 *
 * @example
 * coerceString(12); // "12"
 * coerceString({}); // null
 */
export function coerceString(value: unknown): string | null {
  return typeof value === "string" ? value : value == null ? null : convert(value);
}

export default coerceString;
