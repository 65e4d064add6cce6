import { constrainNumber } from "../lib/arguments/constraints/number.js";
import { type Fault, WRONG_TYPE } from "../lib/arguments/faults.js";
import { MAX_TEXT } from "../lib/limits.js";
import { createParse, type Place } from "../lib/text/create-parse.js";
import { readInteger, takeInteger } from "../lib/text/number.js";
import { settleUnit } from "../lib/text/unit.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { NumberOptions, NumberTextOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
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
export const parseNaturalNumber: Ensure<
  number,
  NumberOptions & NumberTextOptions,
  None,
  number | string
> = /* @__PURE__ */ createParse({
  id: "natural-number",
  name: "a natural number",
  is: isNaturalNumber,
  read: (text: string, unit: string | undefined, place: Place): number | Fault =>
    natural(readInteger(text, unit, place)),
  take: (value: unknown): number | Fault => natural(takeInteger(value)),
  settle: settleUnit,
  constrain: constrainNumber,
  maxText: MAX_TEXT,
});

export default parseNaturalNumber;
