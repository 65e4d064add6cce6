import { createEnsure } from "./create-ensure.js";
import { isStrict, mayConstrain, NO_OPTIONS } from "./options.js";
import type { Attempt, Leaf } from "./protocol.js";
import { refuse } from "./refuse.js";

/** The ensure function of a type that looks at a value as a whole. */
export function ensureLeaf<T>(leaf: Leaf<T>): never {
  const {
    // A primitive is of its type exactly where coercion leaves it as it is.
    is = (value: unknown): boolean => Object(value) !== value && coerce(value) === value,
    coerce = (value: unknown): T | null => (is(value) ? (value as T) : null),
    constrain,
  }: Leaf<T> = leaf;

  const attemptFully: Attempt = (node, value, options, run) => {
    const result = isStrict(options, run) && !is(value) ? null : coerce(value);
    const fault = constrain?.(result, options);
    return result === null || fault ? refuse(node, value, options, run, fault) : result;
  };
  // Kept small, so that a caller can inline it.
  const attempt: Attempt = (node, value, options, run) =>
    run?.strict || (options !== NO_OPTIONS && mayConstrain(options))
      ? attemptFully(node, value, options, run)
      : (coerce(value) ?? refuse(node, value, options, run));
  return createEnsure({ ...leaf, attempt, leaf: leaf as Leaf });
}
