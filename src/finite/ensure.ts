import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { FINITE } from "../lib/arguments/leaves/numbers.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { NumberOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { coerceFinite } from "./coerce.js";

/**
 * Converts the value to a finite number, or throws. `""` becomes 0, so use `parseNumber` for text
 * that a person typed.
 *
 * @example
 * ensureFinite("12.5"); // 12.5
 * ensureFinite(Infinity); // throws "Infinity is not a finite number"
 */
export const ensureFinite: Ensure<number, NumberOptions, None, number | string> =
  /* @__PURE__ */ ensureLeaf({ ...FINITE, coerce: coerceFinite });

export default ensureFinite;
