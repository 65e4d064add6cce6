import { returnFalse } from "../arguments/user-code.js";

/**
 * Returns the result of a user's function, and marks it as handled if it is a new promise. The
 * promise may never reach the caller, as when another field is rejected, and an unhandled rejection
 * would end the process.
 */
export function markHandled(result: unknown, input?: unknown): unknown {
  if (typeof result !== "object" || result === input) return result;
  try {
    // The promise's own `catch` is not used, because that would start a library's lazy promise.
    if (result instanceof Promise) void Promise.prototype.then.call(result, undefined, returnFalse);
  } catch {
    // The object only looked like a promise.
  }
  return result;
}
