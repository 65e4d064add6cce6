import { attachDef } from "../lib/arguments/guard-def.js";

/**
 * Checks whether the value is an object or a function.
 *
 * @example
 * isObject([]); // true
 * isObject(null); // false
 */
export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

attachDef(isObject, { id: "object", name: "an object" });

export default isObject;
