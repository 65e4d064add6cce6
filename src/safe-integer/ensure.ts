import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { SAFE_INTEGER } from "../lib/arguments/leaves/numbers.js";
import type { EnsureInteger } from "../lib/types/ensure.js";
import { coerceSafeInteger } from "./coerce.js";

/**
 * Converts the value to a safe integer, or throws. A fraction is dropped, so 2.7 becomes 2. To
 * reject that, set `strict`.
 *
 * @example
 * ensureSafeInteger("12.95"); // 12
 * ensureSafeInteger(1e21); // throws "1e+21 is not a safe integer"
 */
export const ensureSafeInteger: EnsureInteger = /* @__PURE__ */ ensureLeaf({
  ...SAFE_INTEGER,
  coerce: coerceSafeInteger,
});

export default ensureSafeInteger;
