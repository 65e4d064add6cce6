import { constrainRange } from "../lib/arguments/constraints/range.js";
import type { Reason } from "../lib/arguments/reasons.js";
import { MAX_BIG_INT_TEXT } from "../lib/limits.js";
import { createParse } from "../lib/text/create-parse.js";
import { doubtCommas } from "../lib/text/number/comma-doubt.js";
import { takeInteger, readBigInt } from "../lib/text/number/read.js";
import { MAYBE_ROUNDED } from "../lib/text/number/safe-range.js";
import { readUnitOption } from "../lib/text/number/unit.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { BigIntOptions, NumberTextOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { isBigInt } from "./is.js";

function take(value: unknown): bigint | Reason {
  if (typeof value === "bigint") return value;
  const integer = takeInteger(value);
  if (typeof integer !== "number") return integer;
  return Number.isSafeInteger(integer) ? BigInt(integer) : MAYBE_ROUNDED;
}

/**
 * Reads a bigint from text, or throws. It also accepts a bigint or a safe integer.
 *
 * @example
 * parseBigInt("9 007 199 254 740 993"); // 9007199254740993n
 * parseBigInt("1e3"); // 1000n
 */
export const parseBigInt: Ensure<bigint, BigIntOptions & NumberTextOptions, None, bigint | string> =
  /* @__PURE__ */ createParse({
    id: "big-int",
    name: "a bigint",
    is: (value: unknown): boolean => isBigInt(value),
    read: readBigInt,
    take,
    readSettings: readUnitOption,
    constrain: constrainRange,
    doubtCommas,
    maxText: MAX_BIG_INT_TEXT,
  });

export default parseBigInt;
