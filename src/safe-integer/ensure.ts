import { constrainNumber } from "../lib/arguments/constraints/number.js";
import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { NumberOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { coerceSafeInteger } from "./coerce.js";

/**
 * Gives the value as a safe integer, or throws.
 *
 * @example
 * ensureSafeInteger("12.95"); // 12
 * ensureSafeInteger(1e21); // throws "1e+21 is not a safe integer"
 */
export const ensureSafeInteger: Ensure<number, NumberOptions, None, number | string> =
  /* @__PURE__ */ ensureLeaf({
    id: "safe-integer",
    name: "a safe integer",
    coerce: coerceSafeInteger,
    constrain: constrainNumber,
  });

export default ensureSafeInteger;
