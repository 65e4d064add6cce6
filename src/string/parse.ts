import { isBigInt } from "../big-int/is.js";
import { constrainString } from "../lib/arguments/constraints/string.js";
import { STRING } from "../lib/arguments/leaves/string.js";
import { type Reason, WRONG_TYPE } from "../lib/arguments/reasons.js";
import type { Options } from "../lib/arguments/options/read.js";
import { createParse, BLANK_TEXT } from "../lib/text/create-parse.js";
import { blameEncoding } from "../lib/text/encoding.js";
import { isUnsafeInteger, MAYBE_ROUNDED } from "../lib/text/number/safe-range.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { StringOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { isNumber } from "../number/is.js";
import { isString } from "./is.js";

function take(value: unknown): string | Reason {
  if (isUnsafeInteger(value)) return MAYBE_ROUNDED;
  return isNumber(value) || isBigInt(value) ? String(value) : WRONG_TYPE;
}

/**
 * Returns trimmed text, or throws. Blank text counts as missing. A number or a bigint becomes text,
 * but a whole number outside the safe range is rejected.
 *
 * It trims a password too, so use `ensureString` for one.
 *
 * @example
 * parseString("  a "); // "a"
 * parseString(" ", { default: "none" }); // "none"
 */
export const parseString: Ensure<string, StringOptions, None, string> = /* @__PURE__ */ createParse(
  {
    id: "string",
    name: "a string",
    is: (value: unknown): boolean => isString(value),
    read: (text: string): string => text,
    take,
    whenBlank: BLANK_TEXT,
    whenUnread: STRING.unconverted,
    constrain: (text: string | null, options: Options): Reason | undefined => {
      const reason = constrainString(text, options);
      return reason && blameEncoding(reason, text);
    },
  },
);

export default parseString;
