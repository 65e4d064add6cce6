import { attachDef } from "../lib/arguments/guard-def.js";
import type { Truthy } from "../lib/types/combined.js";

/**
 * Checks whether the value is truthy.
 *
 * @example
 * ["a", "", null].filter(isTruthy); // ["a"]
 */
export function isTruthy<V>(value: V): value is Truthy<V> {
  return !!value;
}

attachDef(isTruthy, { id: "truthy", name: "a truthy value" });

export default isTruthy;
