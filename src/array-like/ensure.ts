import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { SequenceOptions } from "../lib/types/options.js";
import { isArrayLike } from "./is.js";

/**
 * Gives an array-like as it is, or throws.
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
