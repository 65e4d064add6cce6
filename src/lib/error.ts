import { functionOption, option } from "./options.js";
import type { Options } from "./protocol.js";
import type { EnsureError, Issue } from "./types/issue.js";

/** The members that V8 and JavaScriptCore add to `Error`. */
interface StackControl {
  stackTraceLimit?: number;
  captureStackTrace?: (error: object, above: Function) => void;
}

/** Builds the error for a bad value, with a stack that starts at the caller of `entry`. */
export function createError(
  entry: Function,
  message: string,
  issues: Issue[],
  options: Options,
): EnsureError {
  const Class = (functionOption(options, "Error") ?? TypeError) as new (
    text: string,
  ) => EnsureError;
  const code = option(options, "errorCode");
  const { stackTraceLimit, captureStackTrace } = Error as StackControl;
  let error: EnsureError;
  // Walking the stack is most of an error's cost, so the constructor's own walk is turned off.
  // `Reflect.set` does not throw where `Error` is frozen.
  if (captureStackTrace) Reflect.set(Error, "stackTraceLimit", 0);
  try {
    error = new Class(message);
  } finally {
    if (captureStackTrace) Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
  captureStackTrace?.(error, entry);
  error.issues = issues;
  // Defined, not assigned: `code` is a getter on DOMException.
  return code == null
    ? error
    : Object.defineProperty(error, "code", {
        value: code,
        configurable: true,
        enumerable: true,
        writable: true,
      });
}
