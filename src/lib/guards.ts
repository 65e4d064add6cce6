import { mistake } from "./options.js";
import type { Test } from "./types/guard.js";

/** A user's guard that throws does not hold. */
export function holds(guard: Test, value: unknown): boolean {
  try {
    return !!guard(value);
  } catch {
    return false;
  }
}

/**
 * An ensure function gives the value, so as a guard it would refuse a good 0 and take a bad "1".
 */
export function checkGuard(guard: unknown, subject: string): void {
  if (typeof guard !== "function" || "~ensurekit" in guard)
    mistake(subject, "a function that gives a boolean");
}
