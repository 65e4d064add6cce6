import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import { type Reason, tooLong } from "../lib/arguments/reasons.js";
import { MAX_BIG_INT_TEXT } from "../lib/limits.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { BigIntOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { coerceBigInt } from "./coerce.js";
import { isBigInt } from "./is.js";

/**
 * Converts the value to a bigint, or throws.
 *
 * @example
 * ensureBigInt("12"); // 12n
 * ensureBigInt(1.5); // throws "1.5 is not a bigint"
 */
export const ensureBigInt: Ensure<bigint, BigIntOptions, None, bigint> = /* @__PURE__ */ ensureLeaf(
  {
    ...defOf(isBigInt)!,
    coerce: coerceBigInt,
    explain: (value: unknown): Reason | undefined =>
      typeof value === "string" && value.length > MAX_BIG_INT_TEXT
        ? tooLong(MAX_BIG_INT_TEXT)
        : undefined,
  },
);

export default ensureBigInt;
