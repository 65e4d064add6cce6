import { constrainNumber } from "../lib/arguments/constraints/number.js";
import { MAX_TEXT } from "../lib/limits.js";
import { createParse } from "../lib/text/create-parse.js";
import { readNumber } from "../lib/text/number/read.js";
import { readUnitOption } from "../lib/text/number/unit.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { NumberOptions, NumberTextOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { isNumber } from "./is.js";

/**
 * Reads a number from text, or throws. It rejects text that is ambiguous or that a number cannot
 * hold, and blank text counts as missing. It also accepts a number.
 *
 * @example
 * parseNumber(" 1,234.5 "); // 1234.5
 * parseNumber("1,234", { locale: "de" }); // 1.234
 */
export const parseNumber: Ensure<number, NumberOptions & NumberTextOptions, None, number | string> =
  /* @__PURE__ */ createParse({
    id: "number",
    name: "a number",
    is: (value: unknown): boolean => isNumber(value),
    read: readNumber,
    readSettings: readUnitOption,
    constrain: constrainNumber,
    maxText: MAX_TEXT,
  });

export default parseNumber;
