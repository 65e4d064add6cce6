import { constrainRange } from "../lib/arguments/constraints/range.js";
import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { type Fault, tooLong } from "../lib/arguments/faults.js";
import { MAX_BIG_INT_TEXT } from "../lib/limits.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { BigIntOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { coerceBigInt } from "./coerce.js";

/**
 * Gives the value as a bigint, or throws.
 *
 * @example
 * ensureBigInt("12"); // 12n
 * ensureBigInt(1.5); // throws "1.5 is not a bigint"
 */
export const ensureBigInt: Ensure<bigint, BigIntOptions, None, bigint> = /* @__PURE__ */ ensureLeaf(
  {
    id: "big-int",
    // `type` leaves the article out where the value has a name.
    name: "bigint",
    unnamed: (shown: string): string => `${shown} is not a bigint`,
    coerce: coerceBigInt,
    constrain: constrainRange,
    explain: (value: unknown): Fault | undefined =>
      typeof value === "string" && value.length > MAX_BIG_INT_TEXT
        ? tooLong(MAX_BIG_INT_TEXT)
        : undefined,
  },
);

export default ensureBigInt;
