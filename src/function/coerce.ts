import type { AnyFunction } from "../lib/types/values.js";
import { isFunction } from "./is.js";

/**
 * Gives a function as it is, and `null` for anything else.
 *
 * @example
 * coerceFunction(Math.max) === Math.max; // true
 * coerceFunction({}); // null
 */
export function coerceFunction(value: unknown): AnyFunction | null {
  return isFunction(value) ? value : null;
}

export default coerceFunction;
