import type { Constrain } from "../constraints/constrain.js";
import { fail } from "../engine/fail.js";
import type { Attempt, Entry, Node, Type } from "../engine/node.js";
import { isStrict } from "../engine/scope.js";
import { type Fault, lookalike } from "../issues/faults.js";
import { isOptions, NO_OPTIONS } from "../options/read.js";
import { settle } from "../options/settle.js";
import { Trait, traitsOf } from "../options/table.js";
import { call, createEnsure } from "./create-ensure.js";

/** A type that looks at a value as a whole. An object type has `is`, and a primitive `coerce`. */
export interface Leaf<T = unknown> extends Partial<Type> {
  readonly id: string;
  readonly name: string;
  readonly is?: (value: unknown) => boolean;
  readonly coerce?: (value: unknown) => T | null;
  readonly constrain?: Constrain<T>;
  /** Why the value is not of the type, where there is more to say than that. */
  readonly explain?: (value: unknown) => Fault | undefined;
}

/**
 * The ensure function of a type folder. A leaf with contents has an `attempt` of its own, and its
 * `constrain` gives a fault for any call that needs it.
 */
export function ensureLeaf<T>(leaf: Leaf<T>): never {
  const {
    is,
    constrain,
    coerce = (value: unknown): T | null => (is!(value) ? (value as T) : null),
  } = leaf;

  const attempt: Attempt = (node, value, scope) => {
    // A primitive is of its type exactly where coercion leaves it as it is.
    if (
      !is &&
      value != null &&
      isStrict(node, scope) &&
      (Object(value) === value || coerce(value) !== value)
    ) {
      return fail(node, value, scope, unconverted);
    }
    const result = coerce(value);
    if (result === null) return fail(node, value, scope, leaf.explain?.(value));
    const fault =
      node.traits & Trait.Constrains ? constrain?.(result, node.options, scope) : undefined;
    return fault ? fail(node, value, scope, fault) : result;
  };

  // Any text is a string, but "1 is not a string" reads as true.
  const unconverted = lookalike(
    (shown, value) => coerce(shown) !== null && (leaf.id !== "string" || typeof value === "object"),
  );

  /** Answers a good or a missing value in place, with nothing settled or allocated. */
  const entry = (node: Node): Entry => {
    const { bound, traits: boundTraits } = node;
    const ensure: Entry = (value, given) => {
      const hasOptions = isOptions(given);
      const options = hasOptions ? given : bound;
      const traits = hasOptions
        ? bound === NO_OPTIONS
          ? traitsOf(given)
          : Trait.Unknown
        : boundTraits;
      // An object's conversion runs its code, which `call` would run again.
      if (
        !(traits & (Trait.Reaches | Trait.Calls)) &&
        (is || typeof value !== "object" || !value)
      ) {
        const result = coerce(value);
        if (!(traits & Trait.Constrains && constrain?.(result, options))) {
          if (result !== null) return result;
          if (value == null) {
            if (hasOptions && traits & Trait.Default) return options.default;
            if ((traits & Trait.Fills) === Trait.Optional) return null;
          }
        }
      }
      return call(ensure, node, value, given);
    };
    return ensure;
  };

  const check = (options: typeof NO_OPTIONS): unknown => constrain?.(null, options);
  return createEnsure(settle({ kind: "leaf", attempt, entry, settle: check, ...leaf }));
}
