import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { None } from "../lib/types/result.js";
import { coerceBoolean } from "./coerce.js";
import { isBoolean } from "./is.js";

/**
 * Converts the value to a boolean, or throws. It accepts `"true"`, `"false"`, `1`, `0`, `"1"` and
 * `"0"`. For words such as `"yes"`, use `parseBoolean`.
 *
 * @example
 * ensureBoolean("false"); // false
 * ensureBoolean(2); // throws "2 is not a boolean"
 */
export const ensureBoolean: Ensure<boolean, None, None, boolean> = /* @__PURE__ */ ensureLeaf({
  ...defOf(isBoolean)!,
  coerce: coerceBoolean,
});

export default ensureBoolean;
