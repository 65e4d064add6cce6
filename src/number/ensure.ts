import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { NUMBER } from "../lib/arguments/leaves/numbers.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { NumberOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { coerceNumber } from "./coerce.js";

/**
 * Converts the value to a number other than `NaN`, or throws. `""` becomes 0, so use `parseNumber`
 * for text that a person typed.
 *
 * @example
 * ensureNumber("12.5"); // 12.5
 * ensureNumber(3, { max: 2 }); // throws "3 is not less or equal 2"
 */
export const ensureNumber: Ensure<number, NumberOptions, None, number | string> =
  /* @__PURE__ */ ensureLeaf({ ...NUMBER, coerce: coerceNumber });

export default ensureNumber;
