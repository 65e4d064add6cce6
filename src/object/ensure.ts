import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import { isObject } from "./is.js";

/**
 * Returns the value if it is an object or a function, and otherwise throws.
 *
 * @example
 * ensureObject([]);
 * ensureObject("a"); // throws "a is not an object"
 */
export const ensureObject: EnsureObject<object> = /* @__PURE__ */ ensureLeaf(defOf(isObject)!);

export default ensureObject;
