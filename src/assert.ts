import { createError } from "./lib/error.js";
import { MISSING, WRONG_TYPE } from "./lib/faults.js";
import { checkGuard } from "./lib/guards.js";
import { describe } from "./lib/message.js";
import { isOptions, NO_OPTIONS } from "./lib/options.js";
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
  const test: (value: unknown, options?: unknown) => boolean = guard;
  if (isOptions(given) ? test(value, given) : test(value)) return;
  const options = isOptions(given)
    ? given
    : typeof given === "string"
      ? { errorMessage: given }
      : NO_OPTIONS;
  const fault = value == null ? MISSING : WRONG_TYPE;
  const message = describe({ name: "a valid value" }, value, options, undefined, fault);
  const failure = { message, issues: [{ code: fault[0], path: [], message }] };
  throw createError({ ensure: assert, failure }, options);
}

export default assert;
