import { getOption, type Options } from "../options/read.js";

/** Accepts a string as an array-like or an iterable, if `allowString` is set. */
export function takeString(value: unknown, options: Options): string | null {
  return typeof value === "string" && getOption(options, "allowString") ? value : null;
}
