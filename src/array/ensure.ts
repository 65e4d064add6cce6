import { arrayType, constrainItems, takeArray } from "../lib/contents/array-type.js";
import { createEnsure } from "../lib/create-ensure.js";
import { NO_OPTIONS } from "../lib/options.js";
import type { Attempt } from "../lib/protocol.js";
import { refuse } from "../lib/refuse.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { ItemOptions, LengthOptions } from "../lib/types/options.js";
import { isArray } from "./is.js";

const attempt: Attempt = (node, value, options, run) => {
  const array = isArray(value) ? value : null;
  if (array && options === NO_OPTIONS) return array;
  const fault = constrainItems(array, options);
  return array && !fault
    ? takeArray(node, array, options, run)
    : refuse(node, value, options, run, fault);
};

/**
 * Gives an array as it is, or a new one of what `ensureItem` gives for each item, or throws.
 *
 * @example
 * ensureArray([1, "2"], { ensureItem: ensureInteger }); // [1, 2]
 * ensureArray("a"); // throws "a is not an array"
 */
export const ensureArray: EnsureObject<unknown[], LengthOptions & ItemOptions, readonly unknown[]> =
  /* @__PURE__ */ createEnsure(/* @__PURE__ */ arrayType(attempt));

export default ensureArray;
