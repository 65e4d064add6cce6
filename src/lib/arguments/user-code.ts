/* Guards of the user's are all called from here. */
import type { Test } from "../types/guard.js";
import { isEnsure } from "./protocol.js";
import { usageError } from "./options/usage-error.js";

/** Where a user's guard is ours, the same test with its mistakes thrown and not made `false`. */
type Guard = Test & { "~test"?: Test };

/** Calls a user's function. `onThrow` gives the result in place of one that throws. */
export function callUser<T>(
  action: (value: never) => T,
  value: unknown,
  onThrow: (error: unknown) => T,
): T {
  try {
    return action(value as never);
  } catch (error) {
    return onThrow(error);
  }
}

export function returnFalse(): false {
  return false;
}

function isPending(verdict: PromiseLike<unknown>): boolean {
  if (typeof verdict.then !== "function") return false;
  // Nobody is left to wait for it, and a rejection would end the process.
  if (verdict instanceof Promise) verdict.catch(returnFalse);
  return true;
}

/** A guard's result as a boolean. A promise is truthy, so an async guard would pass everything. */
export function toBoolean(result: unknown): boolean {
  return result && result !== true && callUser(isPending, result, returnFalse)
    ? usageError("A guard or a test", "synchronous")
    : !!result;
}

/** Whether a user's guard holds. One that throws does not. */
export function passesGuard(guard: Guard, value: unknown): boolean {
  const test = guard["~test"];
  return toBoolean(test ? test(value) : callUser(guard, value, returnFalse));
}

export function throwingTestOf(guard: Guard): Test {
  return guard["~test"] ?? guard;
}

/**
 * A guard of a test that throws only for a mistake. It gives `false` then, but `passesGuard` throws. It has
 * no name, since a message would show it.
 */
export function createSafeGuard(test: Test): Test {
  return Object.defineProperty(
    (value: unknown): boolean => callUser(test, value, returnFalse),
    "~test",
    { value: test },
  );
}

/** An ensure function gives the value, so as a guard it would refuse a good 0 and take a bad "1". */
export function checkGuard(guard: unknown, subject: string): Test {
  return typeof guard !== "function" || isEnsure(guard)
    ? usageError(subject, "a function that gives a boolean")
    : (guard as Test);
}
