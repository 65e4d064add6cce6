import { checkGuard, passesGuard, createSafeGuard } from "../lib/arguments/user-code.js";
import type { Negated } from "../lib/types/combined.js";
import type { GuardArgument } from "../lib/types/remedies.js";

/**
 * Returns the opposite of a guard. It narrows as the guard's `else` branch would.
 *
 * @example
 * ["a", null].filter(not(isNil)); // ["a"]
 */
export function not<G extends GuardArgument>(guard: G): Negated<G> {
  checkGuard(guard, "guard");
  return createSafeGuard((value) => !passesGuard(guard, value)) as Negated<G>;
}

export default not;
