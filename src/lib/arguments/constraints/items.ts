import { MAX_ITEMS } from "../../limits.js";
import { getOption, type Options } from "../options/read.js";

export function itemLimit(options: Options): number {
  return (getOption(options, "maxLength") ?? MAX_ITEMS) as number;
}

/**
 * Whether a list's `length` is over the limit. An array with no holes has no limit, since its items
 * are in memory already.
 */
export function isOverLimit(list: ArrayLike<unknown>, limit: number): boolean {
  const length = Number(list.length);
  if (length <= limit) return false;
  if (!Array.isArray(list)) return true;
  for (let index = 0; index < length; index++) if (!(index in list)) return true;
  return false;
}
