import { WRONG_TYPE } from "../lib/faults.js";
import { MAX_TEXT } from "../lib/limits.js";
import type { Fault, Options } from "../lib/protocol.js";
import { createParse } from "../lib/text/create-parse.js";
import { constrainNumberText, readInteger, takeInteger } from "../lib/text/number.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { LocaleOptions, NumberOptions } from "../lib/types/options.js";
import { isNaturalNumber } from "./is.js";

function natural(integer: number | Fault): number | Fault {
  return typeof integer === "number" && integer < 0 ? WRONG_TYPE : integer;
}

/**
 * Takes an integer of zero or more, or text that spells one without loss or doubt.
 *
 * @example
 * parseNaturalNumber("8080"); // 8080
 * parseNaturalNumber("", { default: 80 }); // 80
 */
export const parseNaturalNumber: Ensure<number, NumberOptions & LocaleOptions> =
  /* @__PURE__ */ createParse({
    name: "a natural number",
    is: isNaturalNumber,
    read: (text: string, options: Options): number | Fault => natural(readInteger(text, options)),
    take: (value: unknown): number | Fault => natural(takeInteger(value)),
    constrain: constrainNumberText,
    maxText: MAX_TEXT,
  });

export default parseNaturalNumber;
