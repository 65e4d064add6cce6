import { callsUser, attachDef, labelOf, defOf } from "../lib/arguments/guard-def.js";
import { causesOfAny } from "../lib/arguments/reasons.js";
import type { LeafDef } from "../lib/arguments/leaf.js";
import { checkGuard, passesGuard, createSafeGuard } from "../lib/arguments/user-code.js";
import type { AnyOf } from "../lib/types/combined.js";
import type { Test } from "../lib/types/guard.js";

/** One leaf def for several of our guards, with the causes and the masking of each. */
function eitherOf(guards: readonly Test[], is: Test): LeafDef {
  const leaves = guards.map((guard) => defOf(guard)!);
  const reasons = leaves.flatMap(({ unconverted }) => unconverted ?? []);
  return {
    id: "custom",
    name: [...new Set(guards.map(labelOf))].join(" or "),
    is,
    callsUser: guards.some(callsUser),
    unconverted: { code: "type", ...causesOfAny(reasons) },
    mask: (text, subject) =>
      leaves.reduce((rest, leaf) => leaf.mask?.(rest, subject) ?? rest, text),
  };
}

/**
 * Combines guards into one that passes if any of them does. They are tried in order.
 *
 * @example
 * anyOf(isString, isNull)(null); // true
 */
export function anyOf<Guards extends readonly Test[]>(...guards: Guards): AnyOf<Guards[number]> {
  for (const guard of guards) checkGuard(guard, "Each guard");
  const test = (value: unknown): boolean => guards.some((guard) => passesGuard(guard, value));
  const isOurs = guards.length > 0 && guards.every(defOf);
  return (
    isOurs ? attachDef(createSafeGuard(test), eitherOf(guards, test)) : createSafeGuard(test)
  ) as AnyOf<Guards[number]>;
}

export default anyOf;
