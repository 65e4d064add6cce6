import { isSymbol } from "./is.js";

/**
 * Gives a symbol as it is, and `null` for anything else.
 *
 * @example
 * coerceSymbol(Symbol.iterator) !== null; // true
 * coerceSymbol("a"); // null
 */
export function coerceSymbol(value: unknown): symbol | null {
  return isSymbol(value) ? value : null;
}

export default coerceSymbol;
