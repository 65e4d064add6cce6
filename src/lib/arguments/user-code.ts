/* Every call of a user's guard goes through this file. */
import type { Test } from "../types/guard.js";
import { isEnsure } from "./protocol.js";
import { usageError } from "./options/usage-error.js";

/**
 * `~test` is set on a guard that `createSafeGuard` has made. It is the same test, but lets usage
 * errors out.
 */
type Guard = Test & { "~test"?: Test };

/** Calls a user's function. If it throws, `onThrow` gives the result. */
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

function isThenable(verdict: PromiseLike<unknown>): boolean {
  if (typeof verdict.then !== "function") return false;
  // Nobody will await the promise, and an unhandled rejection would end the process.
  if (verdict instanceof Promise) verdict.catch(returnFalse);
  return true;
}

/** Whether a function that must be synchronous has returned a promise. If so, that is marked as handled. */
export function isPending(result: unknown): boolean {
  return !!result && result !== true && callUser(isThenable, result, returnFalse);
}

/**
 * Converts a guard's result. A promise is a usage error: it is truthy, so an async guard would pass
 * everything.
 */
export function toBoolean(result: unknown): boolean {
  return isPending(result) ? usageError("A guard or a test", "synchronous") : !!result;
}

/** What a guard returns for a value. If a user's guard throws, `onThrow` gives the result. */
export function callGuard(
  guard: Guard,
  value: unknown,
  onThrow: (error: unknown) => unknown,
): unknown {
  const test = guard["~test"];
  return test ? test(value) : callUser(guard, value, onThrow);
}

/** Whether a value passes a guard. If a user's guard throws, the value does not pass. */
export function passesGuard(guard: Guard, value: unknown): boolean {
  return toBoolean(callGuard(guard, value, returnFalse));
}

export function throwingTestOf(guard: Guard): Test {
  return guard["~test"] ?? guard;
}

/**
 * Makes a public guard, which never throws, from a test that throws usage errors. `passesGuard`
 * still gets those errors, through `~test`. The guard has no name, because a message would show it.
 */
export function createSafeGuard(test: Test): Test {
  return Object.defineProperty(
    (value: unknown): boolean => callUser(test, value, returnFalse),
    "~test",
    { value: test },
  );
}

/**
 * Throws a usage error unless the argument is a guard. An ensure function returns the value, so as
 * a guard it would reject a good 0 and accept a bad "1".
 */
export function checkGuard(guard: unknown, subject: string): Test {
  if (typeof guard === "function" && !isEnsure(guard)) return guard as Test;
  const remedy = isEnsure(guard) ? "; use a guard" : "";
  usageError(subject, `a function that gives a boolean${remedy}`);
}
