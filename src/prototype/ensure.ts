import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import { isPrototype } from "./is.js";

/**
 * Returns the value if it is the `prototype` of a constructor, and otherwise throws.
 *
 * @example
 * ensurePrototype(Array.prototype);
 * ensurePrototype(1); // throws "1 is not a prototype"
 */
export const ensurePrototype: EnsureObject<object> = /* @__PURE__ */ ensureLeaf(
  defOf(isPrototype)!,
);

export default ensurePrototype;
