import { takesString } from "../lib/arguments/constraints/sequence.js";
import { constrainArray } from "../lib/arguments/constraints/sized.js";
import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { fail } from "../lib/engine/fail.js";
import type { Attempt } from "../lib/engine/node.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { SequenceOptions } from "../lib/types/options.js";
import { isArrayLike } from "./is.js";

const attempt: Attempt = (node, value, scope) => {
  if (!isArrayLike(value) && !takesString(value, node.options)) return fail(node, value, scope);
  const fault = constrainArray(value, node.options);
  return fault ? fail(node, value, scope, fault) : value;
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
> = /* @__PURE__ */ ensureLeaf({
  id: "array-like",
  name: "an array like",
  is: isArrayLike,
  attempt,
  constrain: constrainArray,
});

export default ensureArrayLike;
