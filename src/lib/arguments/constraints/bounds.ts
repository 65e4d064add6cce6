import { usageError } from "../options/usage-error.js";
import { getOption, type Options } from "../options/read.js";

/**
 * Throws where a pair of bounds is not a range. Call it once a quick comparison has failed: it
 * finds nothing if the bounds at reason came from `Object.prototype`. `wanted` is `floor` in words.
 */
export function blameBounds(
  options: Options,
  minKey: string,
  maxKey: string,
  floor: number,
  wanted: string,
): void {
  const min = (getOption(options, minKey) ?? floor) as number;
  const max = (getOption(options, maxKey) ?? Infinity) as number;
  if (!(min >= floor && max >= floor)) {
    usageError(min >= floor ? maxKey : minKey, wanted);
  }
  if (min > max) usageError(minKey, `at most ${maxKey}`);
}
