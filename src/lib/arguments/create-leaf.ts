import { call, createEnsure } from "../engine/call.js";
import { fail } from "../engine/fail.js";
import type { Attempt, Entry, Node, Type } from "../engine/node.js";
import { isStrict } from "../engine/scope.js";
import { settle } from "../engine/settle.js";
import type { Constrain } from "./constraints/constrain.js";
import { type Fault, lookalike } from "./faults.js";
import { isOptions, NO_OPTIONS, type Options } from "./options/read.js";
import { glanceAt, Trait, traitsOf } from "./options/table.js";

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

const ROOT = Object.prototype as Options;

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
    const isBound = node.bound !== NO_OPTIONS;

    const constrained: Entry = (value, given) => {
      const hasOptions = isOptions(given);
      const options = hasOptions ? given : node.bound;
      const traits = !hasOptions
        ? node.traits
        : isBound || options.strict || options.format
          ? Trait.Reaches
          : value == null
            ? traitsOf(options)
            : Trait.Constrains;
      if (!(traits & (Trait.Reaches | Trait.Calls))) {
        const result = coerce(value);
        if (!(traits & Trait.Constrains && constrain?.(result, options))) {
          if (result !== null) return result;
          if (value == null && hasOptions && traits & Trait.Default) return options.default;
          if (value == null && (traits & Trait.Fills) === Trait.Optional) return null;
        }
      }
      return (value = call(ensure, node, value, given));
    };

    const refuse: Entry = (value, given) => call(ensure, node, value, given);

    // The engine folds the tests for planted options away.
    const fillOrConstrain = (value: unknown, given: Options, traits: number): unknown => {
      if (traits === Trait.Optional && given.isOptional && !ROOT.isOptional) return null;
      if (traits === Trait.Default && !("default" in ROOT)) return given.default;
      return constrained(value, given);
    };

    // The commonest calls, in so few bytes that a caller can inline one for each of its arguments.
    const unbound: Entry = (value, given) => {
      const traits = typeof given === "object" ? glanceAt(given as Options) : 0;
      return (value =
        value == null || traits >= Trait.Makes
          ? fillOrConstrain(value, given as Options, traits)
          : (coerce(value) ?? refuse(value, given)));
    };

    const ensure = isBound ? constrained : unbound;
    return ensure;
  };

  const check = (options: typeof NO_OPTIONS): unknown => constrain?.(null, options);
  return createEnsure(settle({ kind: "leaf", attempt, entry, settle: check, ...leaf }));
}
