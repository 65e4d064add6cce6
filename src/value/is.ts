import { attachDef } from "../lib/arguments/guard-def.js";

/**
 * Checks whether the value is neither `null` nor `undefined`.
 *
 * @example
 * isValue(0); // true
 * isValue(undefined); // false
 */
export function isValue<V>(value: V): value is NonNullable<V> {
  return value !== null && value !== undefined;
}

attachDef(isValue, { id: "value", name: "a value", unnamed: (shown) => `Cannot use ${shown}` });

export default isValue;
