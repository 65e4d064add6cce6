import { attachDef } from "../lib/arguments/guard-def.js";
import type { FalsyPart } from "../lib/types/combined.js";

/**
 * Checks whether the value is falsy.
 *
 * @example
 * isFalsy(0); // true
 * isFalsy([]); // false
 */
export function isFalsy<V>(value: V): value is FalsyPart<V> {
  return !value;
}

attachDef(isFalsy, { id: "falsy", name: "a falsy value" });

export default isFalsy;
