import { functionOption, option } from "./options.js";
import type { Failure, Options } from "./protocol.js";
import type { EnsureError } from "./types/issue.js";

/** The members that V8 and JavaScriptCore add to `Error`. */
interface StackControl {
  stackTraceLimit?: number;
  captureStackTrace?: (error: object, above: Function) => void;
}

/** A public function that has a failure to throw. */
export interface Thrower {
  readonly ensure: Function;
  failure: Failure | undefined;
}

/** Takes the failure, and builds its error, with a stack that starts at the function's caller. */
export function createError(thrower: Thrower, options: Options): EnsureError {
  const failure = thrower.failure!;
  thrower.failure = undefined;
  const Class = functionOption(options, "Error");
  const code = option(options, "errorCode");
  const { stackTraceLimit, captureStackTrace } = Error as StackControl;
  // Walking the stack is most of an error's cost, so the constructor's own walk is turned off,
  // but not for a user's class, which may read it. `Reflect.set` does not throw on a frozen
  // `Error`.
  const paused = !Class && captureStackTrace && Reflect.set(Error, "stackTraceLimit", undefined);
  let error: EnsureError;
  try {
    error = new ((Class ?? TypeError) as new (message: string) => EnsureError)(failure.message);
  } finally {
    if (paused) (Error as StackControl).stackTraceLimit = stackTraceLimit;
  }
  captureStackTrace?.(error, thrower.ensure);
  error.issues = failure.issues;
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
