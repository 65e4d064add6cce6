import { usageError } from "../options/usage-error.js";
import { getOption, type Options } from "../options/read.js";

/**
 * Throws a usage error if two bounds do not make a range. Call it after a quick comparison of the
 * bounds has failed. It does not throw if the bad bounds came from `Object.prototype`. `floor` is
 * the lowest bound allowed, and `wanted` says that in words.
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
