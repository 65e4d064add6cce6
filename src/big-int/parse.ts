import { constrainRange } from "../lib/constraints/range.js";
import { MAX_BIG_INT_TEXT } from "../lib/limits.js";
import type { Constrain, Fault } from "../lib/protocol.js";
import { createParse } from "../lib/text/create-parse.js";
import { localeOption } from "../lib/text/locale.js";
import { readBigInt, takeInteger } from "../lib/text/number.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { BigIntOptions, LocaleOptions } from "../lib/types/options.js";
import { isBigInt } from "./is.js";

const ROUNDED: Fault = ["range", "within the safe range of numbers", "pass its digits as text"];

function take(value: unknown): bigint | Fault {
  if (typeof value === "bigint") return value;
  const integer = takeInteger(value);
  if (typeof integer !== "number") return integer;
  return Number.isSafeInteger(integer) ? BigInt(integer) : ROUNDED;
}

const constrain: Constrain<bigint> = (value, options) => {
  localeOption(options);
  return constrainRange(value, options);
};

/**
 * Takes a bigint, a safe integer, or text that spells a whole number without doubt.
 *
 * @example
 * parseBigInt("9 007 199 254 740 993"); // 9007199254740993n
 * parseBigInt("1e3"); // 1000n
 */
export const parseBigInt: Ensure<bigint, BigIntOptions & LocaleOptions> =
  /* @__PURE__ */ createParse({
    name: "a bigint",
    is: isBigInt,
    read: readBigInt,
    take,
    constrain,
    maxText: MAX_BIG_INT_TEXT,
  });

export default parseBigInt;
