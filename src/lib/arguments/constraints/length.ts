import type { Reason } from "../reasons.js";
import { getOption, hasOption, type Options } from "../options/read.js";
import { blameBounds } from "./bounds.js";

export const EMPTY: Reason = { code: "length", rule: "denyEmpty", expected: "non-empty" };

const SHORT: Reason = {
  code: "length",
  rule: "minLength",
  expected: (bound) => `of length ${bound} or more`,
};

const LONG: Reason = {
  code: "length",
  rule: "maxLength",
  expected: (bound) => `of length ${bound} or less`,
};

/** `minLength`, `maxLength` and `denyEmpty`, on a length that is known. */
export function constrainLength(length: number | null, options: Options): Reason | undefined {
  const min = (options.minLength ?? 0) as number;
  const max = (options.maxLength ?? Infinity) as number;
  if (!(min >= 0 && min <= max)) blameBounds(options, "minLength", "maxLength", 0, "zero or more");
  if (length === null) return;
  if (length === 0 && options.denyEmpty && hasOption(options, "denyEmpty")) return EMPTY;
  if (length < min && hasOption(options, "minLength")) return SHORT;
  if (length > max && hasOption(options, "maxLength")) return LONG;
}

/** The least length that `minLength` and `denyEmpty` allow. */
export function leastLength(options: Options): number {
  return Math.max(
    Number(getOption(options, "minLength") ?? 0),
    getOption(options, "denyEmpty") ? 1 : 0,
  );
}
