import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { NATURAL_NUMBER } from "../lib/arguments/leaves/numbers.js";
import type { EnsureInteger } from "../lib/types/ensure.js";
import { coerceNaturalNumber } from "./coerce.js";

/**
 * Converts the value to an integer of zero or more, or throws. A fraction is dropped, so 2.7
 * becomes 2, and `""` becomes 0. To reject those, set `strict` or use `parseNaturalNumber`.
 *
 * @example
 * ensureNaturalNumber(undefined, { default: 0 }); // 0
 * ensureNaturalNumber(-1); // throws "-1 is not a natural number"
 */
export const ensureNaturalNumber: EnsureInteger = /* @__PURE__ */ ensureLeaf({
  ...NATURAL_NUMBER,
  coerce: coerceNaturalNumber,
});

export default ensureNaturalNumber;
