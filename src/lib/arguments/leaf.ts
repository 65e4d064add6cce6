/* What a type says of itself, and how that judges a value. `is`, `assert`, `ensure` and the engine all read it. */
import type { Wording } from "./describe.js";
import { type Reason, MISSING, WRONG_TYPE } from "./reasons.js";
import type { Options } from "./options/read.js";

/** What messages need to know of a type. */
export interface BaseDef {
  /** Stable, as in `"natural-number"`. */
  readonly id: string;
  /** As in a message: `"a string"`. */
  readonly name: string;
  /** The message for a value that has no name, where it is not "… is not" and the type's name. */
  readonly unnamed?: (shown: string) => string;
  /** What the package `type` says in place of those two. */
  readonly legacy?: Partial<Pick<BaseDef, "name" | "unnamed">>;
  /** Set for `assert`, parsers and schemas. Without it, a message has the words of `type`. */
  readonly wording?: Wording | undefined;
  /** Set where the value is a list, so that a request's field gets all the values of its key. */
  readonly isList?: boolean;
  /** Set where the value is a function, so that a request's field gets a method and not an entry. */
  readonly isFunction?: boolean;
  readonly showBound?: (bound: never) => string;
  /** Takes the secrets out of a value's text. */
  mask?(text: string, subject: BaseNode): string;
}

/** For what a function of the user's refuses. */
export const ANY_VALUE: BaseDef = { id: "custom", name: "a valid value" };

/** A type under some options. */
export interface BaseNode<Def extends BaseDef = BaseDef> {
  readonly def: Def;
  readonly options: Options;
}

/** A type that looks at a value as a whole. */
export interface LeafDef<T = unknown> extends BaseDef {
  /** Whether a value is of the type. It throws only for a mistake. */
  readonly is: (value: unknown) => boolean;
  /** Set where `ensure` converts, as it does for the primitive types. */
  readonly coerce?: (value: unknown) => T | null;
  /** Has the last word on a value that is not of the type, as `allowString` does. */
  readonly takeOther?:
    ((value: unknown, options: Options, isStrict: boolean) => T | null) | undefined;
  /** See `Constrain`. */
  constrain?(value: T | null, options: Options): Reason | undefined;
  /** Why a value is refused with no attempt to convert it, where there is more to say than its type. */
  readonly unconverted?: Reason;
  /** The same for a value that does not convert. */
  readonly explain?: (value: unknown) => Reason | undefined;
  /** What passes the guard, where its type's name says less: `"a valid email"`. */
  readonly label?: string;
  /** Set where `is` or `takeOther` calls a function of the user's. */
  readonly callsUser?: boolean;
}

/** The value in the leaf's type, or `null`. */
export function convert<T>(
  leaf: LeafDef<T>,
  value: unknown,
  options: Options,
  isStrict: boolean,
): T | null {
  const { is, coerce, takeOther } = leaf;
  let result: T | null = null;
  if (!coerce) result = is(value) ? (value as T) : null;
  // Also under `strict`, since an integer type turns -0 into 0.
  else if (!isStrict || is(value)) result = coerce(value);
  return result ?? takeOther?.(value, options, isStrict) ?? null;
}

/** Why a value is not of the leaf's type. */
export function reasonOfType(leaf: LeafDef, value: unknown, isStrict: boolean): Reason {
  if (value == null) return MISSING;
  return (isStrict || !leaf.coerce ? leaf.unconverted : leaf.explain?.(value)) ?? WRONG_TYPE;
}
