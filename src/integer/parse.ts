import { INTEGER } from "../lib/arguments/leaves/numbers.js";
import { createWholeParse } from "../lib/text/number/create-whole-parse.js";
import type { EnsureInteger } from "../lib/types/ensure.js";
import type { NumberTextOptions } from "../lib/types/options.js";

/**
 * Reads an integer from text, or throws. It also accepts an integer, and rejects a fraction.
 *
 * @example
 * parseInteger("1e3"); // 1000
 * parseInteger("12.5"); // throws "12.5 is not an integer: it has a fraction"
 */
export const parseInteger: EnsureInteger<NumberTextOptions> =
  /* @__PURE__ */ createWholeParse(INTEGER);

export default parseInteger;
