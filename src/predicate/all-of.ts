import { defOf } from "../lib/arguments/guard-def.js";
import { withOwnReport } from "../lib/arguments/own-report.js";
import { checkGuard, passesGuard, createSafeGuard } from "../lib/arguments/user-code.js";
import type { AllOf } from "../lib/types/combined.js";
import type { GuardArgument } from "../lib/types/remedies.js";

/**
 * Combines guards into one that passes if all of them do. They are tried in order.
 *
 * @example
 * allOf(isString, not(isBlank))(" "); // false
 */
export function allOf<Guards extends readonly GuardArgument[]>(...guards: Guards): AllOf<Guards> {
  for (const guard of guards) checkGuard(guard, "Each guard");
  const all = createSafeGuard((value) => guards.every((guard) => passesGuard(guard, value)));
  // Here a guard that throws just fails, although `assert` would not catch its error.
  const caught = guards.map((guard) =>
    defOf(guard) || "~test" in guard
      ? guard
      : createSafeGuard((value) => passesGuard(guard, value)),
  );
  return withOwnReport(all, (value, options, reportOf) => {
    for (const guard of caught) {
      const report = reportOf(value, guard, options);
      if (report) return report;
    }
  }) as AllOf<Guards>;
}

export default allOf;
