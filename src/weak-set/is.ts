import { attachDef } from "../lib/arguments/guard-def.js";
import { isPrototypeObject } from "../lib/brands/prototype.js";
import { hasSlots } from "../lib/brands/slot.js";

const { has } = WeakSet.prototype;

/**
 * Checks whether the value is a WeakSet.
 *
 * @example
 * isWeakSet(new WeakSet()); // true
 * isWeakSet(new Set()); // false
 */
export function isWeakSet(value: unknown): value is WeakSet<object> {
  const set = value as WeakSet<object> | undefined;
  try {
    return (
      typeof set?.add === "function" &&
      typeof set.has === "function" &&
      !isPrototypeObject(set) &&
      hasSlots(set, "WeakSet", "has", has)
    );
  } catch {
    return false;
  }
}

attachDef(isWeakSet, { id: "weak-set", name: "a weak set" });

export default isWeakSet;
