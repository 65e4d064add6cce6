import { getOption, type Options } from "../options/read.js";

/** For `allowString`, which lets a string stand as an array-like or an iterable. */
export function takeString(value: unknown, options: Options): string | null {
  return typeof value === "string" && getOption(options, "allowString") ? value : null;
}
