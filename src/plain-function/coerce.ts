import type { AnyFunction } from "../lib/types/values.js";
import { isPlainFunction } from "./is.js";

/**
 * Gives a function that is not a class as it is, and `null` for anything else.
 *
 * @example
 * coercePlainFunction(Math.max) !== null; // true
 * coercePlainFunction(class {}); // null
 */
export function coercePlainFunction(value: unknown): AnyFunction | null {
  return isPlainFunction(value) ? value : null;
}

export default coercePlainFunction;
