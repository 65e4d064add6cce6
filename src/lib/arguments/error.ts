import type { EnsureError } from "../types/issue.js";
import { define } from "../values/properties.js";
import type { Report } from "./describe.js";
import { errorClassOf } from "./options/common.js";
import { getOption, type Options } from "./options/read.js";

/** The members that V8 and JavaScriptCore add to `Error`. */
interface StackControl {
  stackTraceLimit?: number;
  captureStackTrace?: (error: object, above: Function) => void;
}

/** The error for a report, with a stack that starts at the caller of `thrower`. */
export function createError(report: Report, options: Options, thrower: Function): EnsureError {
  const Class = errorClassOf(options);
  const code = getOption(options, "errorCode");
  const message = report.message();
  const { stackTraceLimit, captureStackTrace } = Error as StackControl;
  // Walking the stack is most of an error's cost, so the constructor's own walk is turned off,
  // but not for a user's class, which may read it. `Reflect.set` does not throw on a frozen
  // `Error`.
  const paused = !Class && captureStackTrace && Reflect.set(Error, "stackTraceLimit", undefined);
  let error: EnsureError;
  try {
    error = new ((Class ?? TypeError) as new (message: string) => EnsureError)(message);
  } finally {
    if (paused) (Error as StackControl).stackTraceLimit = stackTraceLimit;
  }
  captureStackTrace?.(error, thrower);
  error.issues = report.issues;
  // Defined, not assigned: `code` is a getter on DOMException.
  if (code !== undefined) define(error, "code", code);
  return error;
}
