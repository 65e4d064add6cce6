import { attachDef } from "../lib/arguments/guard-def.js";

/**
 * Checks whether the value is a string, a number or a symbol.
 *
 * @example
 * isPropertyKey(0); // true
 * isPropertyKey(null); // false
 */
export function isPropertyKey(value: unknown): value is PropertyKey {
  return typeof value === "string" || typeof value === "number" || typeof value === "symbol";
}

attachDef(isPropertyKey, { id: "property-key", name: "a property key" });

export default isPropertyKey;
