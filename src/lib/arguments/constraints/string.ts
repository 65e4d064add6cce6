import { toShortString } from "../../to-short-string.js";
import type { Test } from "../../types/guard.js";
import { labelOf } from "../guard-def.js";
import type { Reason } from "../reasons.js";
import { usageError } from "../options/usage-error.js";
import { type Options, hasOption } from "../options/read.js";
import { checkGuard, passesGuard } from "../user-code.js";
import { constrainLength } from "./length.js";

/**
 * A guard from `format/` carries its name as a property, because a minifier may rename the
 * function.
 */
export interface Format {
  readonly "~format": string;
}

const BLANK: Reason = { code: "length", rule: "denyBlank", expected: "non-blank" };

const NO_MATCH: Reason = {
  code: "pattern",
  rule: "pattern",
  expected: (bound) => `a match for ${bound}`,
};

/** The reason for text that a `format` guard has rejected. */
function reasonOfFormat(format: Test & Partial<Format>): Reason {
  const bound = format["~format"] ?? format.name;
  const expected = labelOf(format) ?? `a valid ${toShortString(bound || "format")}`;
  return { code: "pattern", rule: "format", bound, expected };
}

/** The length constraints, `denyBlank`, `pattern` and `format`. */
export function constrainString(value: string | null, options: Options): Reason | undefined {
  const reason = constrainLength(value?.length ?? null, options);
  const { pattern, format } = options as { pattern?: RegExp; format?: Test & Partial<Format> };
  const hasPattern = pattern != null && hasOption(options, "pattern");
  const hasFormat = format != null && hasOption(options, "format");
  if (hasPattern && !pattern.exec) usageError("pattern", "a regular expression");
  if (hasFormat) checkGuard(format, "format");
  if (value === null || reason) return reason;
  if (options.denyBlank && !value.trim() && hasOption(options, "denyBlank")) return BLANK;
  // With a `g` or `y` flag, `test` reads and writes `lastIndex`, so it runs on a copy.
  if (
    hasPattern &&
    !(pattern.global || pattern.sticky ? new RegExp(pattern) : pattern).test(value)
  ) {
    return NO_MATCH;
  }
  if (hasFormat && !passesGuard(format, value)) return reasonOfFormat(format);
}
