import { NATURAL_NUMBER } from "../lib/arguments/leaves/numbers.js";
import { createWholeParse } from "../lib/text/number/create-whole-parse.js";
import type { EnsureInteger } from "../lib/types/ensure.js";
import type { NumberTextOptions } from "../lib/types/options.js";

/**
 * Reads an integer of zero or more from text, or throws. It also accepts such an integer, and
 * rejects a fraction.
 *
 * @example
 * parseNaturalNumber("8080"); // 8080
 * parseNaturalNumber("", { default: 80 }); // 80
 */
export const parseNaturalNumber: EnsureInteger<NumberTextOptions> =
  /* @__PURE__ */ createWholeParse(NATURAL_NUMBER);

export default parseNaturalNumber;
