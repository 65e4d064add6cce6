import { given, isOptions } from "../options/read.js";

/** Whether the value is a string that `allowString` lets stand as an array-like or an iterable. */
export function takesString(value: unknown, options: unknown): value is string {
  return (
    typeof value === "string" &&
    isOptions(options) &&
    !!options.allowString &&
    given(options, "allowString")
  );
}
