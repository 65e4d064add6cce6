import { attachDef } from "./guard-def.js";
import type { LeafDef } from "./leaf.js";
import { isOptions } from "./options/read.js";

/**
 * An `is` that takes constraints. It returns `never` so that each caller declares its exact type.
 */
export function createGuard<T>(leaf: LeafDef<T>): never {
  const { is, takeOther, constrain } = leaf;
  return attachDef((value: unknown, options?: unknown): boolean => {
    if (!isOptions(options)) return is(value);
    try {
      const isOfType = is(value) || takeOther?.(value, options, true) != null;
      return isOfType && !constrain!(value as T, options);
    } catch {
      return false;
    }
  }, leaf);
}
