import type { AnyFunction } from "../lib/types/values.js";
import { isFunction } from "./is.js";

/**
 * Returns the value if it is a function, and otherwise `null`.
 *
 * @example
 * coerceFunction(Math.max) === Math.max; // true
 * coerceFunction({}); // null
 */
export function coerceFunction(value: unknown): AnyFunction | null {
  return isFunction(value) ? value : null;
}

export default coerceFunction;
