import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import { isWeakMap } from "./is.js";

/**
 * Returns the value if it is a WeakMap, and otherwise throws.
 *
 * @example
 * ensureWeakMap(new WeakMap());
 * ensureWeakMap(1); // throws "1 is not a weak map"
 */
export const ensureWeakMap: EnsureObject<WeakMap<object, unknown>> = /* @__PURE__ */ ensureLeaf(
  defOf(isWeakMap)!,
);

export default ensureWeakMap;
