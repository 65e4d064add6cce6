import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import { isPromise } from "./is.js";

/**
 * Returns the value if it is a promise, and otherwise throws.
 *
 * @example
 * ensurePromise(Promise.resolve());
 * ensurePromise(1); // throws "1 is not a promise"
 */
export const ensurePromise: EnsureObject<Promise<unknown>> = /* @__PURE__ */ ensureLeaf(
  defOf(isPromise)!,
);

export default ensurePromise;
