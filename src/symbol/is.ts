import { attachDef } from "../lib/arguments/guard-def.js";

/**
 * Checks whether the value is a symbol.
 *
 * @example
 * isSymbol(Symbol.iterator); // true
 * isSymbol("a"); // false
 */
export function isSymbol(value: unknown): value is symbol {
  return typeof value === "symbol";
}

attachDef(isSymbol, { id: "symbol", name: "a symbol" });

export default isSymbol;
