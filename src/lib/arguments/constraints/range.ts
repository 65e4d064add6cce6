import type { Fault } from "../faults.js";
import { given, type Options } from "../options/read.js";
import { blameBounds } from "./bounds.js";

const MIN: Fault = { code: "range", rule: "min", expected: (bound) => `greater or equal ${bound}` };
const MAX: Fault = { code: "range", rule: "max", expected: (bound) => `less or equal ${bound}` };

/** `min` and `max`, for anything that compares as a number. */
export function constrainRange(value: number | bigint | null, options: Options): Fault | undefined {
  const min = (options.min ?? -Infinity) as number;
  const max = (options.max ?? Infinity) as number;
  if (!(min <= max)) blameBounds(options, "min", "max", -Infinity);
  if (value === null) return;
  if (value < min && given(options, "min")) return MIN;
  if (value > max && given(options, "max")) return MAX;
}
