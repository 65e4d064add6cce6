import { isSymbol } from "./is.js";

/**
 * Returns the value if it is a symbol, and otherwise `null`.
 *
 * @example
 * coerceSymbol(Symbol.iterator) !== null; // true
 * coerceSymbol("a"); // null
 */
export function coerceSymbol(value: unknown): symbol | null {
  return isSymbol(value) ? value : null;
}

export default coerceSymbol;
