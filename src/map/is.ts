import { constrainCollection } from "../lib/arguments/constraints/sized.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import { isPrototypeObject } from "../lib/brands/prototype.js";
import { hasSlots } from "../lib/brands/slot.js";
import type { Guard } from "../lib/types/guard.js";
import type { LengthOptions } from "../lib/types/options.js";

const { has } = Map.prototype;

function test(value: unknown): boolean {
  const map = value as Map<unknown, unknown> | undefined;
  try {
    return (
      typeof map?.get === "function" &&
      typeof map.set === "function" &&
      typeof map.has === "function" &&
      typeof map.clear === "function" &&
      !isPrototypeObject(map) &&
      hasSlots(map, "Map", "has", has)
    );
  } catch {
    return false;
  }
}

/**
 * Checks whether the value is a Map.
 *
 * @example
 * isMap(new Map()); // true
 * isMap(new Map(), { denyEmpty: true }); // false
 */
export const isMap: Guard<
  Map<unknown, unknown>,
  LengthOptions,
  ReadonlyMap<unknown, unknown>
> = /* @__PURE__ */ createGuard({
  id: "map",
  name: "a map",
  is: test,
  constrain: constrainCollection,
});

export default isMap;
