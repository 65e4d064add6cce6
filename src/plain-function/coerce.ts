import type { AnyFunction } from "../lib/types/values.js";
import { isPlainFunction } from "./is.js";

/**
 * Returns the value if it is a function that is not a class, and otherwise `null`.
 *
 * @example
 * coercePlainFunction(Math.max) !== null; // true
 * coercePlainFunction(class {}); // null
 */
export function coercePlainFunction(value: unknown): AnyFunction | null {
  return isPlainFunction(value) ? value : null;
}

export default coercePlainFunction;
