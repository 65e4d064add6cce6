/*
 * The def of a leaf, and how it converts a value. `is`, `assert`, `ensure` and the engine all use
 * it.
 */
import type { Wording } from "./describe.js";
import { type Reason, MISSING, WRONG_TYPE } from "./reasons.js";
import type { Options } from "./options/read.js";

/** What every def has: the facts about a type that do not depend on options. */
export interface BaseDef {
  /**
   * A stable identifier, such as `"natural-number"`. A function in `messages` gets it as `type`.
   */
  readonly id: string;
  /** The type's name in a message, such as `"a string"`. */
  readonly name: string;
  /** The sentence for a value that has no `name`, in place of "… is not" and the type's name. */
  readonly unnamed?: (shown: string) => string;
  /** The `name` and `unnamed` that the package `type` uses, where they differ. */
  readonly legacy?: Partial<Pick<BaseDef, "name" | "unnamed">>;
  /** Set for `assert`, parsers and schemas. Without it, a message has the words of `type`. */
  readonly wording?: Wording | undefined;
  /** Set for a list. As a field of a request, it gets all the values of its key. */
  readonly isList?: boolean;
  /** Set for a function. As a field of a request, it reads a method and not an entry. */
  readonly isFunction?: boolean;
  /** The reason to give when no conversion was tried, if there is more to say than "wrong type". */
  readonly unconverted?: Reason | undefined;
  readonly showBound?: (bound: never) => string;
  /** Hides the secrets in a value's text. */
  mask?(text: string, subject: BaseNode): string;
}

/** The def for a value that a user's function has rejected. */
export const ANY_VALUE: BaseDef = { id: "custom", name: "a valid value" };

/** A def with the options that apply to it. The engine's `Node` extends this. */
export interface BaseNode<Def extends BaseDef = BaseDef> {
  readonly def: Def;
  readonly options: Options;
}

/** A leaf checks a value as a whole, and does not look at its items or properties. */
export interface LeafDef<T = unknown> extends BaseDef {
  /** Whether a value is of the type. It throws only a usage error. */
  readonly is: (value: unknown) => boolean;
  /** Set if `ensure` converts values, as it does for the primitive types. */
  readonly coerce?: (value: unknown) => T | null;
  /** Accepts a value of another type when an option allows it, as `allowString` does. */
  readonly takeOther?:
    ((value: unknown, options: Options, isStrict: boolean) => T | null) | undefined;
  /** Checks the type's constraints. See `Constrain`. */
  constrain?(value: T | null, options: Options): Reason | undefined;
  /** The reason to give when `coerce` has failed, if there is more to say than "wrong type". */
  readonly explain?: (value: unknown) => Reason | undefined;
  /** What the guard accepts, if that is narrower than the type's name: `"a valid email"`. */
  readonly label?: string;
  /** Set if `is` or `takeOther` calls a user's function. */
  readonly callsUser?: boolean;
}

/** Returns the value in the leaf's type, or `null` if it cannot be converted. */
export function convert<T>(
  leaf: LeafDef<T>,
  value: unknown,
  options: Options,
  isStrict: boolean,
): T | null {
  const { is, coerce, takeOther } = leaf;
  let result: T | null = null;
  if (!coerce) result = is(value) ? (value as T) : null;
  // A good value is coerced under `strict` too, because an integer type turns -0 into 0.
  else if (!isStrict || is(value)) result = coerce(value);
  return result ?? takeOther?.(value, options, isStrict) ?? null;
}

/** Why a value is not of the leaf's type. */
export function reasonOfType(leaf: LeafDef, value: unknown, isStrict: boolean): Reason {
  if (value == null) return MISSING;
  return (isStrict || !leaf.coerce ? leaf.unconverted : leaf.explain?.(value)) ?? WRONG_TYPE;
}
