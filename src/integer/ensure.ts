import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { INTEGER } from "../lib/arguments/leaves/numbers.js";
import type { EnsureInteger } from "../lib/types/ensure.js";
import { coerceInteger } from "./coerce.js";

/**
 * Converts the value to an integer, or throws. A fraction is dropped, so 2.7 becomes 2, and `""`
 * becomes 0. To reject those, set `strict` or use `parseInteger`.
 *
 * @example
 * ensureInteger("12.95"); // 12
 * ensureInteger("abc"); // throws "abc is not an integer"
 */
export const ensureInteger: EnsureInteger = /* @__PURE__ */ ensureLeaf({
  ...INTEGER,
  coerce: coerceInteger,
});

export default ensureInteger;
