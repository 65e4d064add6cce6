import type { Report } from "../lib/arguments/describe.js";
import { callsUser, attachDef, defOf } from "../lib/arguments/guard-def.js";
import type { Options } from "../lib/arguments/options/read.js";
import { type HasOwnReport, type ReportOf, withOwnReport } from "../lib/arguments/own-report.js";
import { checkGuard, passesGuard, createSafeGuard } from "../lib/arguments/user-code.js";
import type { AnyOf } from "../lib/types/combined.js";
import type { Test } from "../lib/types/guard.js";
import type { GuardArgument } from "../lib/types/remedies.js";
import {
  type Alternative,
  alternativeOf,
  alternativesOfReport,
  defOfAny,
} from "./private/alternatives.js";

/** The report for guards that are not all types of ours. Each guard is called once. */
function reportOfAny(
  guards: readonly (Test & HasOwnReport)[],
  value: unknown,
  options: Options,
  reportOf: ReportOf,
): Report | undefined {
  const alternatives: Alternative[] = [];
  for (const guard of guards) {
    const report = guard["~report"]
      ? reportOf(value, guard, undefined)
      : !passesGuard(guard, value);
    if (!report) return;
    alternatives.push(
      ...(report === true ? [alternativeOf(guard)] : alternativesOfReport(guard, report)),
    );
  }
  const rejectAll: Test = attachDef(() => false, defOfAny(alternatives));
  return reportOf(value, rejectAll, options);
}

/**
 * Combines guards into one that passes if any of them does. They are tried in order.
 *
 * @example
 * anyOf(isString, isNull)(null); // true
 */
export function anyOf<Guards extends readonly GuardArgument[]>(
  ...guards: Guards
): AnyOf<Guards[number]> {
  for (const guard of guards) checkGuard(guard, "Each guard");
  const test = (value: unknown): boolean => guards.some((guard) => passesGuard(guard, value));
  const any = createSafeGuard(test);
  if (guards.length && guards.every(defOf)) {
    const def = defOfAny(guards.map(alternativeOf));
    return attachDef(any, { ...def, is: test, callsUser: guards.some(callsUser) });
  }
  return withOwnReport(any, (...details) => reportOfAny(guards, ...details)) as AnyOf<
    Guards[number]
  >;
}

export default anyOf;
