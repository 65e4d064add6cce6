import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { ARRAY_LENGTH } from "../lib/arguments/leaves/numbers.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { NumberOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { coerceArrayLength } from "./coerce.js";

/**
 * Converts the value to a safe integer of zero or more, or throws. A fraction is dropped.
 *
 * @example
 * ensureArrayLength("3"); // 3
 * ensureArrayLength(-1); // throws "-1 is not an array length"
 */
export const ensureArrayLength: Ensure<number, NumberOptions, None, number | string> =
  /* @__PURE__ */ ensureLeaf({ ...ARRAY_LENGTH, coerce: coerceArrayLength });

export default ensureArrayLength;
