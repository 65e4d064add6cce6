import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { TIME_VALUE } from "../lib/arguments/leaves/numbers.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { NumberOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { coerceTimeValue } from "./coerce.js";

/**
 * Converts the value to a whole number of milliseconds that a `Date` can hold, or throws.
 *
 * @example
 * ensureTimeValue(new Date(5)); // 5
 * ensureTimeValue("now"); // throws "now is not a time value"
 */
export const ensureTimeValue: Ensure<number, NumberOptions, None, number | string> =
  /* @__PURE__ */ ensureLeaf({ ...TIME_VALUE, coerce: coerceTimeValue });

export default ensureTimeValue;
