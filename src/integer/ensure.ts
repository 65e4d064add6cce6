import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { INTEGER } from "../lib/arguments/leaves/numbers.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { IntegerOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { coerceInteger } from "./coerce.js";

/**
 * Gives the value as an integer, or throws.
 *
 * @example
 * ensureInteger("12.95"); // 12
 * ensureInteger("abc"); // throws "abc is not an integer"
 */
export const ensureInteger: Ensure<number, IntegerOptions, None, number | string> =
  /* @__PURE__ */ ensureLeaf({ ...INTEGER, coerce: coerceInteger });

export default ensureInteger;
