import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import { isPrototype } from "./is.js";

/**
 * Gives a prototype as it is, or throws.
 *
 * @example
 * ensurePrototype(Array.prototype);
 * ensurePrototype(1); // throws "1 is not a prototype"
 */
export const ensurePrototype: EnsureObject<object> = /* @__PURE__ */ ensureLeaf(
  defOf(isPrototype)!,
);

export default ensurePrototype;
