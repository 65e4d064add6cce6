import type { EnsureError } from "../types/issue.js";
import { define } from "../values/properties.js";
import type { Report } from "./describe.js";
import { errorClassOf } from "./options/common.js";
import { getOption, type Options } from "./options/read.js";

/** The properties that V8 and JavaScriptCore add to `Error`. */
interface StackControl {
  stackTraceLimit?: number;
  captureStackTrace?: (error: object, above: Function) => void;
}

/** Creates the error for a report. Its stack trace starts at the caller of `thrower`. */
export function createError(report: Report, options: Options, thrower: Function): EnsureError {
  const Class = errorClassOf(options);
  const code = getOption(options, "errorCode");
  const message = report.message();
  const { stackTraceLimit, captureStackTrace } = Error as StackControl;
  // The stack trace is most of an error's cost, so the constructor is told not to collect one of
  // its own. A user's class still does, since it may read the trace. `Reflect.set` does not throw
  // if `Error` is frozen.
  const paused = !Class && captureStackTrace && Reflect.set(Error, "stackTraceLimit", undefined);
  let error: EnsureError;
  try {
    error = new ((Class ?? TypeError) as new (message: string) => EnsureError)(message);
  } finally {
    if (paused) (Error as StackControl).stackTraceLimit = stackTraceLimit;
  }
  captureStackTrace?.(error, thrower);
  error.issues = report.issues;
  // `code` is defined and not assigned, because it is a getter on DOMException.
  if (code !== undefined) define(error, "code", code);
  return error;
}
