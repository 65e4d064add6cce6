import { createError } from "./lib/arguments/error.js";
import { MISSING, WRONG_TYPE } from "./lib/arguments/faults.js";
import { isOptions, NO_OPTIONS } from "./lib/arguments/options/read.js";
import { checkGuard, toVerdict, unguarded } from "./lib/engine/users-code.js";
import { reportRefusal } from "./lib/issues/report-refusal.js";
import type { Guarded, GuardOptions, Test } from "./lib/types/guard.js";
import type { ErrorOptions } from "./lib/types/options.js";

/**
 * Throws unless the value passes the guard, and narrows it from there on. Options shape the error,
 * and are passed to the guard, which may take constraints.
 *
 * @example
 * assert(12, isInteger, { min: 0 });
 * assert(12, isString, "%v is not a path"); // throws "12 is not a path"
 */
export function assert<G extends Test>(
  value: unknown,
  guard: G,
  messageOrOptions?: string | (ErrorOptions & GuardOptions<G>),
): asserts value is Guarded<G> {
  checkGuard(guard, "guard");
  const given: unknown = messageOrOptions;
  const test: (value: unknown, options?: unknown) => unknown = unguarded(guard);
  if (toVerdict(isOptions(given) ? test(value, given) : test(value))) return;
  const options = isOptions(given)
    ? given
    : typeof given === "string"
      ? { errorMessage: given }
      : NO_OPTIONS;
  const fault = value == null ? MISSING : WRONG_TYPE;
  throw createError(reportRefusal(value, options, fault), options, assert);
}

export default assert;
