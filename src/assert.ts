import type { Constrain } from "./lib/arguments/constraints/constrain.js";
import { constrainPlain } from "./lib/arguments/constraints/plain.js";
import { defOf } from "./lib/arguments/guard-def.js";
import { type Report, reportOne } from "./lib/arguments/describe.js";
import { createError } from "./lib/arguments/error.js";
import type { Reason } from "./lib/arguments/reasons.js";
import { ANY_VALUE, reasonOfType, type LeafDef } from "./lib/arguments/leaf.js";
import { isOptions, NO_OPTIONS, getOption, type Options } from "./lib/arguments/options/read.js";
import type { HasOwnReport } from "./lib/arguments/own-report.js";
import { STANDARD_WORDING } from "./lib/arguments/standard-wording.js";
import { checkGuard, toBoolean, throwingTestOf } from "./lib/arguments/user-code.js";
import type { Narrowed, Tested } from "./lib/types/assert.js";
import type { GuardOptions, Test } from "./lib/types/guard.js";
import type { AssertOptions } from "./lib/types/options.js";
import type { GuardArgument } from "./lib/types/remedies.js";

/**
 * For a guard that is not ours. It gets the options, if there are any, and its errors are not
 * caught.
 */
function leafOfOther(guard: Test, given: unknown): LeafDef {
  const test: (value: unknown, options?: unknown) => unknown = throwingTestOf(guard);
  return {
    ...ANY_VALUE,
    is: (value) => toBoolean(isOptions(given) ? test(value, given) : test(value)),
  };
}

function reasonOf(leaf: LeafDef, value: unknown, options: Options): Reason | undefined {
  // `isPlainObject` is often imported alone, so the message for its one constraint is kept out of
  // its bundle.
  const constrain =
    leaf.id === "plain-object" ? (constrainPlain as Constrain<unknown>) : leaf.constrain;
  const isLeftOut = value == null && getOption(options, "isOptional");
  if (!isLeftOut && (leaf.is(value) || leaf.takeOther?.(value, options, true) != null))
    return constrain?.(value, options);
  // Throws a usage error for a bad option, whatever the value.
  constrain?.(null, options);
  return isLeftOut ? undefined : reasonOfType(leaf, value, true);
}

/** What is wrong with the value, if anything. `given` is the third argument of `assert`. */
function reportOf(value: unknown, guard: unknown, given: unknown): Report | undefined {
  let leaf = typeof guard === "function" && defOf(guard);
  if (!leaf) {
    const other: Test & HasOwnReport = checkGuard(guard, "guard");
    if (other["~report"]) return other["~report"](value, given, reportOf);
    leaf = leafOfOther(other, given);
  }
  const options = isOptions(given) ? given : NO_OPTIONS;
  const reason = reasonOf(leaf, value, options);
  if (!reason) return;
  const node = {
    def: { ...leaf, wording: STANDARD_WORDING },
    options: typeof given === "string" ? { errorMessage: given } : options,
  };
  return reportOne(node, value, reason);
}

/**
 * Throws unless the value passes the guard, and narrows the value's type after the call. It
 * converts nothing. The options are the guard's constraints, and those that shape the error.
 *
 * Any truthy result of the guard passes, so `test || "message"` accepts everything. `isOptional`
 * accepts `null` as well as `undefined`. A function that wraps `assert` must be a function
 * declaration or have an explicit type, or TypeScript will not narrow with it.
 *
 * @example
 * assert(12, isInteger, { above: 0 });
 * assert("12", isInteger); // throws "12 is not an integer: it is a string"
 * assert(12, isString, "%v is not a path"); // throws "12 is not a path"
 */
export function assert<
  G extends GuardArgument<Tested<V, Optional>>,
  Optional extends boolean = false,
  V = unknown,
>(
  value: V | NoInfer<Narrowed<V, G, Optional>>,
  guard: G,
  messageOrOptions?: string | (AssertOptions<Optional> & GuardOptions<G>),
): asserts value is Narrowed<V, G, Optional>;
export function assert(value: unknown, guard: unknown, given?: unknown): void {
  const report = reportOf(value, guard, given);
  if (report) throw createError(report, isOptions(given) ? given : NO_OPTIONS, assert);
}

export default assert;
