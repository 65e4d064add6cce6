import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import { isWeakSet } from "./is.js";

/**
 * Returns the value if it is a WeakSet, and otherwise throws.
 *
 * @example
 * ensureWeakSet(new WeakSet());
 * ensureWeakSet(1); // throws "1 is not a weak set"
 */
export const ensureWeakSet: EnsureObject<WeakSet<object>> = /* @__PURE__ */ ensureLeaf(
  defOf(isWeakSet)!,
);

export default ensureWeakSet;
