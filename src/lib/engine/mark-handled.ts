import { returnFalse } from "../arguments/user-code.js";

/**
 * Gives back what a function of the user's has made of `input`. A promise may never get to the caller,
 * as when another field is refused, and its rejection must not end the process then.
 */
export function markHandled(result: unknown, input?: unknown): unknown {
  if (typeof result !== "object" || result === input) return result;
  try {
    // Not by `catch`, which would start a lazy promise of a library's.
    if (result instanceof Promise) void Promise.prototype.then.call(result, undefined, returnFalse);
  } catch {
    // It is no promise.
  }
  return result;
}
