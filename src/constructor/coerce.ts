import type { AnyConstructor } from "../lib/types/values.js";
import { isConstructor } from "./is.js";

/**
 * Gives a constructor as it is, and `null` for anything else.
 *
 * @example
 * coerceConstructor(Map) !== null; // true
 * coerceConstructor(() => {}); // null
 */
export function coerceConstructor(value: unknown): AnyConstructor | null {
  return isConstructor(value) ? value : null;
}

export default coerceConstructor;
