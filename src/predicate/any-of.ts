import { checkGuard, holds, toGuard } from "../lib/engine/users-code.js";
import type { AnyOf } from "../lib/types/combined.js";
import type { Test } from "../lib/types/guard.js";

/**
 * A guard that holds where one of the guards does. They are tried in order.
 *
 * @example
 * anyOf(isString, isNull)(null); // true
 */
export function anyOf<Guards extends readonly Test[]>(...guards: Guards): AnyOf<Guards[number]> {
  for (const guard of guards) checkGuard(guard, "Each guard");
  return toGuard((value) => guards.some((guard) => holds(guard, value))) as AnyOf<Guards[number]>;
}

export default anyOf;
