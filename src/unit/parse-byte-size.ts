import { MAX_TEXT } from "../lib/limits.js";
import { createParse } from "../lib/text/create-parse.js";
import { readByteSizeSettings, readByteSize, takeByteSize } from "../lib/text/number/byte-size.js";
import { constrainQuantity } from "../lib/text/number/quantity.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { ByteSizeOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";

/**
 * Reads a size such as `"10MB"`, `"1.5 GiB"` or `"250Mi"` as whole bytes, or throws. Letter case
 * does not matter.
 *
 * @example
 * parseByteSize("10MB"); // 10000000
 * parseByteSize("10MB", { binary: true }); // 10485760
 */
export const parseByteSize: Ensure<number, ByteSizeOptions, None, number | string> =
  /* @__PURE__ */ createParse({
    id: "byte-size",
    name: "a size in bytes",
    is: (value: unknown): boolean => Number.isSafeInteger(value),
    readSettings: readByteSizeSettings,
    read: readByteSize,
    take: takeByteSize,
    constrain: /* @__PURE__ */ constrainQuantity("bytes", "byte"),
    maxText: MAX_TEXT,
  });

export default parseByteSize;
