import { mistake } from "../options/mistake.js";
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
    mistake(min >= floor ? maxKey : minKey, wanted);
  }
  if (min > max) mistake(minKey, `at most ${maxKey}`);
}
