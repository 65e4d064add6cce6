import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import { isThenable } from "./is.js";

/**
 * Returns the value if it is a thenable, and otherwise throws.
 *
 * @example
 * ensureThenable(Promise.resolve());
 * ensureThenable(1); // throws "1 is not a thenable"
 */
export const ensureThenable: EnsureObject<PromiseLike<unknown>> = /* @__PURE__ */ ensureLeaf(
  defOf(isThenable)!,
);

export default ensureThenable;
