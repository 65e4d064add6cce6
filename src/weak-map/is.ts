import { attachDef } from "../lib/arguments/guard-def.js";
import { isPrototypeObject } from "../lib/brands/prototype.js";
import { hasSlots } from "../lib/brands/slot.js";

const { has } = WeakMap.prototype;

/**
 * Checks whether the value is a WeakMap.
 *
 * @example
 * isWeakMap(new WeakMap()); // true
 * isWeakMap(new Map()); // false
 */
export function isWeakMap(value: unknown): value is WeakMap<object, unknown> {
  const map = value as WeakMap<object, unknown> | undefined;
  try {
    return (
      typeof map?.get === "function" &&
      typeof map.set === "function" &&
      typeof map.has === "function" &&
      !isPrototypeObject(map) &&
      hasSlots(map, "WeakMap", "has", has)
    );
  } catch {
    return false;
  }
}

attachDef(isWeakMap, { id: "weak-map", name: "a weak map" });

export default isWeakMap;
