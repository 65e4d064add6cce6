import type { Origin } from "./retry.js";
import { callUser, refuses, toVerdict, unguarded } from "../arguments/users-guards.js";
import type { Test } from "../types/guard.js";
import type { Scope } from "./scope.js";

/** `callUser`, where a union that tries the value again does not call it again. */
export function callIn<T>(
  action: (value: never) => T,
  value: unknown,
  onThrow: (error: unknown) => T,
  scope?: Scope,
  origin?: Origin,
): T {
  const retry = scope?.run.retry;
  return retry
    ? retry.callOnce(action, value, onThrow, scope, origin)
    : callUser(action, value, onThrow);
}

function rethrow(error: unknown): never {
  throw error;
}

/** The same for `holds`. */
export function holdsIn(guard: Test, value: unknown, scope?: Scope, origin?: Origin): boolean {
  const test = unguarded(guard);
  return toVerdict(callIn(test, value, test === guard ? refuses : rethrow, scope, origin));
}
