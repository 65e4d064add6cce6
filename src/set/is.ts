import { constrainCollection } from "../lib/arguments/constraints/sized.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import { isPrototypeObject } from "../lib/brands/prototype.js";
import { hasSlots } from "../lib/brands/slot.js";
import type { Guard } from "../lib/types/guard.js";
import type { LengthOptions } from "../lib/types/options.js";

const { has } = Set.prototype;

function test(value: unknown): boolean {
  const set = value as Set<unknown> | undefined;
  try {
    return (
      typeof set?.add === "function" &&
      typeof set.has === "function" &&
      typeof set.clear === "function" &&
      !isPrototypeObject(set) &&
      hasSlots(set, "Set", "has", has)
    );
  } catch {
    return false;
  }
}

/**
 * Checks whether the value is a Set.
 *
 * @example
 * isSet(new Set()); // true
 * isSet(new Set(), { denyEmpty: true }); // false
 */
export const isSet: Guard<
  Set<unknown>,
  LengthOptions,
  ReadonlySet<unknown>
> = /* @__PURE__ */ createGuard({
  id: "set",
  name: "a set",
  is: test,
  constrain: constrainCollection,
});

export default isSet;
