import { constrainNumber } from "../lib/arguments/constraints/number.js";
import { MAX_TEXT } from "../lib/limits.js";
import { createParse } from "../lib/text/create-parse.js";
import { readInteger, takeInteger } from "../lib/text/number.js";
import { settleUnit } from "../lib/text/unit.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { NumberOptions, NumberTextOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { isInteger } from "./is.js";

/**
 * Takes an integer, or text that spells one without loss or doubt. No fraction is dropped.
 *
 * @example
 * parseInteger("1e3"); // 1000
 * parseInteger("12.5"); // throws "12.5 is not an integer: it has a fraction"
 */
export const parseInteger: Ensure<
  number,
  NumberOptions & NumberTextOptions,
  None,
  number | string
> = /* @__PURE__ */ createParse({
  id: "integer",
  name: "an integer",
  is: isInteger,
  read: readInteger,
  take: takeInteger,
  settle: settleUnit,
  constrain: constrainNumber,
  maxText: MAX_TEXT,
});

export default parseInteger;
