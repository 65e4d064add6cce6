import { checkGuard, holds, toGuard } from "../lib/arguments/users-guards.js";
import type { AllOf } from "../lib/types/combined.js";
import type { Test } from "../lib/types/guard.js";

/**
 * A guard that holds where all of the guards do. They are tried in order.
 *
 * @example
 * allOf(isString, not(isBlank))(" "); // false
 */
export function allOf<Guards extends readonly Test[]>(...guards: Guards): AllOf<Guards> {
  for (const guard of guards) checkGuard(guard, "Each guard");
  return toGuard((value) => guards.every((guard) => holds(guard, value))) as AllOf<Guards>;
}

export default allOf;
