import { attachDef } from "../lib/arguments/guard-def.js";

/**
 * Checks whether the value is anything but `undefined`. To reject `null` too, use `isValue`.
 *
 * @example
 * isDefined(null); // true
 * isDefined(undefined); // false
 */
export function isDefined<V>(value: V): value is V & ({} | null) {
  return value !== undefined;
}

attachDef(isDefined, { id: "defined", name: "a defined value" });

export default isDefined;
