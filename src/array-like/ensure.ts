import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { SequenceOptions } from "../lib/types/options.js";
import { isArrayLike } from "./is.js";

/**
 * Returns the value if it is an array-like, and otherwise throws.
 *
 * @example
 * ensureArrayLike("ab", { allowString: true }); // "ab"
 * ensureArrayLike("ab"); // throws "ab is not an array like"
 */
export const ensureArrayLike: EnsureObject<
  ArrayLike<unknown>,
  SequenceOptions
> = /* @__PURE__ */ ensureLeaf({ ...defOf(isArrayLike)!, isList: true });

export default ensureArrayLike;
