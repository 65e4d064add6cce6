import { createEnsure } from "./create-ensure.js";
import { given, NO_OPTIONS } from "./options.js";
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
  const attempt: Attempt = (node, value, options, run) => {
    const strict = run?.strict || (options.strict && given(options, "strict"));
    const result = value == null || (strict && !is(value)) ? null : coerce(value);
    const fault = options === NO_OPTIONS ? undefined : constrain?.(result, options);
    return result === null || fault
      ? refuse(node, value, options, run, fault ?? leaf.explain?.(value))
      : result;
  };
  return createEnsure({ ...leaf, attempt, leaf: leaf as Leaf });
}
