import { given } from "../options.js";
import type { Fault, Options } from "../protocol.js";
import { blameBounds } from "./bounds.js";

/** `min` and `max`, for anything that compares as a number. */
export function constrainRange(
  value: number | bigint | null,
  options: Options,
  show: (bound: number) => string = String,
): Fault | undefined {
  const min = (options.min ?? -Infinity) as number;
  const max = (options.max ?? Infinity) as number;
  if (!(min <= max)) blameBounds(options, "min", "max", -Infinity);
  if (value === null) return;
  if (value < min && given(options, "min")) return ["range", `greater or equal ${show(min)}`];
  if (value > max && given(options, "max")) return ["range", `less or equal ${show(max)}`];
}
