import { constrainNumber } from "../lib/arguments/constraints/number.js";
import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { NumberOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { coerceNaturalNumber } from "./coerce.js";

/**
 * Gives the value as a natural number, or throws.
 *
 * @example
 * ensureNaturalNumber(undefined, { default: 0 }); // 0
 * ensureNaturalNumber(-1); // throws "-1 is not a natural number"
 */
export const ensureNaturalNumber: Ensure<number, NumberOptions, None, number | string> =
  /* @__PURE__ */ ensureLeaf({
    id: "natural-number",
    name: "a natural number",
    coerce: coerceNaturalNumber,
    constrain: constrainNumber,
  });

export default ensureNaturalNumber;
