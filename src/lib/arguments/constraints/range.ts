import type { Reason } from "../reasons.js";
import { usageError } from "../options/usage-error.js";
import { hasOption, type Options } from "../options/read.js";
import { blameBounds } from "./bounds.js";

function orEqual(isStandard: boolean): string {
  return isStandard ? "than or equal to" : "or equal";
}

const MIN: Reason = {
  code: "range",
  rule: "min",
  expected: (bound, isStandard) => `greater ${orEqual(isStandard)} ${bound}`,
};
const MAX: Reason = {
  code: "range",
  rule: "max",
  expected: (bound, isStandard) => `less ${orEqual(isStandard)} ${bound}`,
};
const ABOVE: Reason = {
  code: "range",
  rule: "above",
  expected: (bound) => `greater than ${bound}`,
};
const BELOW: Reason = { code: "range", rule: "below", expected: (bound) => `less than ${bound}` };

/** `min`, `max`, `above` and `below`, for anything that compares as a number. */
export function constrainRange(
  value: number | bigint | null,
  options: Options,
): Reason | undefined {
  const min = (options.min ?? -Infinity) as number;
  const max = (options.max ?? Infinity) as number;
  const above = options.above as number | undefined;
  const below = options.below as number | undefined;
  if (!(min <= max)) blameBounds(options, "min", "max", -Infinity, "a number");
  const hasAbove = above != null && hasOption(options, "above");
  const hasBelow = below != null && hasOption(options, "below");
  if (hasBelow && !(min < below)) usageError("below", "greater than min");
  if (hasAbove && !(above < max && above < (below ?? max)))
    usageError("above", "less than max and below");
  if (value === null) return;
  if (value < min && hasOption(options, "min")) return MIN;
  if (value > max && hasOption(options, "max")) return MAX;
  if (hasAbove && value <= above) return ABOVE;
  if (hasBelow && value >= below) return BELOW;
}
