import { createError } from "./arguments/error.js";
import { hasOption, isOptions, NO_OPTIONS, getOption } from "./arguments/options/read.js";
import { resolveErrorMessage } from "./resolve-error-message.js";
import type { Issue } from "./types/issue.js";

/**
 * Handles a rejected value: returns the `default`, or `null` for `isOptional`, or else throws. It
 * exists only for programs written for the package `type`.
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
