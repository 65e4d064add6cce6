import type { AnyEnsure } from "./ensure.js";
import type { Guarded, Test } from "./guard.js";
import type { TypeMap } from "./names.js";
import type { ShapeOptions, LengthOptions } from "./options.js";
import type { None } from "./result.js";
import type { AnyConstructor, AnyFunction, Primitive } from "./values.js";

/** A pattern that `match` accepts. */
export type Pattern =
  | string
  | number
  | bigint
  | boolean
  | null
  | RegExp
  | Test
  | Function
  | readonly [Pattern]
  | { readonly [key: string]: Pattern };

/** A custom word: a guard, an ensure function, or the result of `defineType`. */
export type UserType = Test | AnyEnsure | { readonly is: Test };

/** The type for each built-in word of a pattern. */
interface WordMap extends TypeMap {
  nil: null | undefined;
  null: null;
  undefined: undefined;
  primitive: Primitive;
  scalar: NonNullable<Primitive>;
  "property-key": PropertyKey;
  numeric: number | string;
  float: number;
  nan: number;
  infinite: number;
  positive: number | bigint;
  negative: number | bigint;
  class: AnyConstructor;
}

type Trim<S> = S extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : S;
/** Rewrites `"plain object"` as `"plain-object"`. */
type Hyphenate<S> = S extends `${infer Head} ${infer Rest}`
  ? `${Head}-${Hyphenate<Trim<Rest>> & string}`
  : S;

/** The type that a custom word accepts. */
type UserWord<U> =
  U extends AnyEnsure<infer T>
    ? T
    : U extends Test
      ? Guarded<U>
      : U extends { is: infer G }
        ? Guarded<G>
        : unknown;

type FirstWord<Name> = Name extends `${infer Word}-${string}` ? Word : never;

/** A word that negates the name after it: "not", or the "!plain" of "!plain object". */
type Negating =
  "not" | "non" | "!" | `${"!" | "non-" | "not-"}${FirstWord<keyof WordMap> | "generator"}`;

/**
 * The type for a phrase such as "positive integer": that of the name at its end, or `unknown` if it
 * is negated.
 */
type Phrase<S, Types> =
  Hyphenate<S> extends keyof Types
    ? UserWord<Types[Hyphenate<S>]>
    : Hyphenate<S> extends `${"!" | "non-" | "not-"}${keyof Types & string}`
      ? unknown
      : Hyphenate<S> extends infer Name extends keyof WordMap
        ? WordMap[Name]
        : S extends `${infer Head} ${infer Rest}`
          ? Head extends Negating
            ? unknown
            : Phrase<Trim<Rest>, Types>
          : unknown;

/** The union of the types for phrases that are separated by `|`. */
type Words<S, Types> = S extends `${infer First}|${infer Rest}`
  ? Phrase<Trim<First>, Types> | Words<Rest, Types>
  : Phrase<Trim<S>, Types>;

/** The type that a constructor or a guard accepts as a pattern. */
type Instance<P> = P extends StringConstructor
  ? string
  : P extends NumberConstructor
    ? number
    : P extends BooleanConstructor
      ? boolean
      : P extends BigIntConstructor
        ? bigint
        : P extends SymbolConstructor
          ? symbol
          : P extends ObjectConstructor
            ? object
            : P extends ArrayConstructor
              ? unknown[]
              : P extends FunctionConstructor
                ? AnyFunction
                : P extends MapConstructor
                  ? TypeMap["map"]
                  : P extends SetConstructor
                    ? TypeMap["set"]
                    : P extends WeakMapConstructor
                      ? TypeMap["weak-map"]
                      : P extends abstract new (...args: never) => infer T
                        ? T
                        : Guarded<P>;

/** The type of the values that a pattern accepts. */
export type Matched<P, Types = None> =
  P extends AnyEnsure<infer T>
    ? T
    : P extends string
      ? Words<P, { [Name in keyof Types as Hyphenate<Name> & PropertyKey]: Types[Name] }>
      : P extends number | bigint | boolean | null
        ? P
        : P extends RegExp
          ? string
          : P extends Function
            ? Instance<P>
            : P extends readonly [infer Item]
              ? Matched<Item, Types>[]
              : { -readonly [K in keyof P]: Matched<P[K], Types> };

/** The options of the schema that a pattern makes. */
export type MatchedOptions<P> = P extends Primitive | RegExp | Function
  ? None
  : P extends readonly unknown[]
    ? LengthOptions
    : ShapeOptions;
