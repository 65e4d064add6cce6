import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { INTEGER } from "../lib/arguments/leaves/numbers.js";
import type { EnsureInteger } from "../lib/types/ensure.js";
import { coerceInteger } from "./coerce.js";

/**
 * Gives the value as an integer, or throws.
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
