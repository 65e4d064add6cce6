/**
 * Whether the value is a primitive symbol.
 *
 * @example
 * isSymbol(Symbol.iterator); // true
 * isSymbol("a"); // false
 */
export function isSymbol(value: unknown): value is symbol {
  return typeof value === "symbol";
}

export default isSymbol;
