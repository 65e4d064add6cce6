import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import { isValue } from "./is.js";

/**
 * Returns the value unless it is `null` or `undefined`, and otherwise throws.
 *
 * @example
 * ensureValue(0); // 0
 * ensureValue(null); // throws "Cannot use null"
 */
export const ensureValue: EnsureObject<{}> = /* @__PURE__ */ ensureLeaf(defOf(isValue)!);

export default ensureValue;
