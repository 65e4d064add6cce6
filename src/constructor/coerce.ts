import type { AnyConstructor } from "../lib/types/values.js";
import { isConstructor } from "./is.js";

/**
 * Returns the value if it is a constructor, and otherwise `null`.
 *
 * @example
 * coerceConstructor(Map) !== null; // true
 * coerceConstructor(() => {}); // null
 */
export function coerceConstructor(value: unknown): AnyConstructor | null {
  return isConstructor(value) ? value : null;
}

export default coerceConstructor;
