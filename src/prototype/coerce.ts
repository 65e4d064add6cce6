import { isPrototype } from "./is.js";

/**
 * Gives a prototype object as it is, and `null` for anything else.
 *
 * @example
 * coercePrototype(Array.prototype) !== null; // true
 * coercePrototype([]); // null
 */
export function coercePrototype(value: unknown): object | null {
  return isPrototype(value) ? value : null;
}

export default coercePrototype;
