import { attachDef } from "./guard-def.js";
import type { LeafDef } from "./leaf.js";
import { isOptions } from "./options/read.js";

/**
 * Makes an `is` function that takes constraints. The return type is `never` so that each caller can
 * declare the exact one.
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
