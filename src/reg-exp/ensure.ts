import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import { isRegExp } from "./is.js";

/**
 * Returns the value if it is a regular expression, and otherwise throws.
 *
 * @example
 * ensureRegExp(/a/);
 * ensureRegExp("a"); // throws "a is not a regular expression"
 */
export const ensureRegExp: EnsureObject<RegExp> = /* @__PURE__ */ ensureLeaf(defOf(isRegExp)!);

export default ensureRegExp;
