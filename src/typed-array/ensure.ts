import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { TypedArray } from "../lib/types/values.js";
import { isTypedArray } from "./is.js";

/**
 * Returns the value if it is a typed array, and otherwise throws.
 *
 * @example
 * ensureTypedArray(new Uint8Array(1));
 * ensureTypedArray(1); // throws "1 is not a typed array"
 */
export const ensureTypedArray: EnsureObject<TypedArray> = /* @__PURE__ */ ensureLeaf(
  defOf(isTypedArray)!,
);

export default ensureTypedArray;
