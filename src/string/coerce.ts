import { MAX_ITEMS } from "../lib/limits.js";
import { joinedSize } from "../lib/values/joined-size.js";

function convert(value: {}): string | null {
  try {
    if (Object(value) === value) {
      const { toString } = value;
      if (typeof toString !== "function" || toString === Object.prototype.toString) return null;
      // Another realm's: two steps up from any function lies the Object.prototype of its realm.
      if (toString === Object.getPrototypeOf(Object.getPrototypeOf(toString) ?? {})?.toString)
        return null;
      if (Array.isArray(value) && joinedSize(value) > MAX_ITEMS) return null;
    }
    // Unlike `String`, this prefers `valueOf`, and refuses a symbol.
    return "" + (value as string);
  } catch {
    return null;
  }
}

/**
 * Converts to a string. An object needs a `toString` other than the one that every object has.
 *
 * @example
 * coerceString(12); // "12"
 * coerceString({}); // null
 */
export function coerceString(value: unknown): string | null {
  return typeof value === "string" ? value : value == null ? null : convert(value);
}

export default coerceString;
