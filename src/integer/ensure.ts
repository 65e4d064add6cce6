import { constrainNumber } from "../lib/arguments/constraints/number.js";
import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { NumberOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { coerceInteger } from "./coerce.js";

/**
 * Gives the value as an integer, or throws.
 *
 * @example
 * ensureInteger("12.95"); // 12
 * ensureInteger("abc"); // throws "abc is not an integer"
 */
export const ensureInteger: Ensure<number, NumberOptions, None, number | string> =
  /* @__PURE__ */ ensureLeaf({
    id: "integer",
    name: "an integer",
    coerce: coerceInteger,
    constrain: constrainNumber,
  });

export default ensureInteger;
