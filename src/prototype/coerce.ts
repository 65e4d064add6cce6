import { isPrototype } from "./is.js";

/**
 * Returns the value if it is a prototype object, and otherwise `null`.
 *
 * @example
 * coercePrototype(Array.prototype) !== null; // true
 * coercePrototype([]); // null
 */
export function coercePrototype(value: unknown): object | null {
  return isPrototype(value) ? value : null;
}

export default coercePrototype;
