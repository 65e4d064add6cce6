import { isOptions, NO_OPTIONS, getOption } from "./arguments/options/read.js";
import { toShortString } from "./to-short-string.js";

/**
 * For programs written for `type` only. The message, or the options' `errorMessage`, with the value
 * for its first `%v`, and their `name` for its first `%n`.
 */
export function resolveErrorMessage(
  message: string,
  value: unknown,
  options?: object | null,
): string {
  const given = isOptions(options) ? options : NO_OPTIONS;
  const template = `${(getOption(given, "errorMessage") as string | undefined) || message}`;
  const name = getOption(given, "name") as string | undefined;
  return template.replace(/%[vn]/g, (mark, index: number) => {
    if (index !== template.indexOf(mark)) return mark;
    return mark === "%v" ? toShortString(value) : name || mark;
  });
}

export default resolveErrorMessage;
