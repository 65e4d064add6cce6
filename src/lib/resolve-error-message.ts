import { isOptions, NO_OPTIONS, getOption } from "./arguments/options/read.js";
import { toShortString } from "./to-short-string.js";

/**
 * Fills in the first `%v` and the first `%n` of a message, or of the `errorMessage` option. It
 * exists only for programs written for the package `type`.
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
