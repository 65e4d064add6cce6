import { takesString } from "../lib/constraints/sequence.js";
import { constrainArray } from "../lib/constraints/sized.js";
import { createEnsure } from "../lib/create-ensure.js";
import { NO_OPTIONS } from "../lib/options.js";
import type { Attempt } from "../lib/protocol.js";
import { refuse } from "../lib/refuse.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { SequenceOptions } from "../lib/types/options.js";
import { isArrayLike } from "./is.js";

const attempt: Attempt = (node, value, options, run) => {
  const list = isArrayLike(value) || takesString(value, options) ? value : null;
  const fault = options === NO_OPTIONS ? undefined : constrainArray(list, options);
  return list !== null && !fault ? list : refuse(node, value, options, run, fault);
};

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
> = /* @__PURE__ */ createEnsure({
  name: "an array like",
  attempt,
  constrain: constrainArray,
});

export default ensureArrayLike;
