import { createError } from "./arguments/error.js";
import { hasOption, isOptions, NO_OPTIONS, getOption } from "./arguments/options/read.js";
import { resolveErrorMessage } from "./resolve-error-message.js";
import type { Issue } from "./types/issue.js";

/**
 * For programs written for `type` only. It ends an ensure function that has refused a value: with
 * the options' `default`, with `null` for `isOptional`, or by throwing.
 */
export function resolveException(
  value: unknown,
  message: string,
  options?: object | null,
): unknown {
  const own = isOptions(options) ? options : NO_OPTIONS;
  if (value == null && hasOption(own, "default")) return own.default;
  if (value == null && getOption(own, "isOptional")) return null;
  const text = resolveErrorMessage(message, value, own);
  const issues: Issue[] = [{ code: value == null ? "missing" : "type", path: [], message: text }];
  throw createError({ issues, message: () => text }, own, resolveException);
}

export default resolveException;
