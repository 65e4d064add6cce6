import type {
  Accepted,
  Accepts,
  Checked,
  Guard,
  Guarded,
  PartialGuard,
  RuledOut,
} from "./guard.js";
import type { None } from "./result.js";

/** What is left of `V` once `T` is ruled out. A type that may still be a `T` is only marked. */
type Without<V, T> = V extends T ? never : [Extract<T, V>] extends [never] ? V : V & Checked;

/** The opposite of a guard. It narrows where the guard's own `else` branch would. */
export type Negated<G> = [RuledOut<G>] extends [never]
  ? (value: unknown) => boolean
  : Negation<RuledOut<G>>;

type Negation<T> = <V>(
  value: V,
) => value is Extract<Without<unknown extends V ? {} | null | undefined : V, T>, V>;

type Whole<G> = G extends unknown ? ([RuledOut<G>] extends [never] ? false : true) : never;

type Every<Guards> = Guards extends readonly [infer First, ...infer Rest]
  ? Guarded<First> & Every<Rest>
  : unknown;

type EveryAccepted<Guards> = Guards extends readonly [infer First, ...infer Rest]
  ? Accepted<First> & EveryAccepted<Rest>
  : unknown;

type Each<G> = G extends unknown ? Guarded<G> : never;
type EachRuledOut<G> = G extends unknown ? RuledOut<G> : never;
type EachAccepted<G> = G extends unknown ? Accepted<G> : never;

/** Tells `assert` of the declared types that pass besides `T`, such as a readonly array. */
type AlsoAccepts<T, Wide> = [Wide] extends [T] ? unknown : Accepts<Wide>;

/** Where a guard says nothing of the type, neither does the combination. */
type Narrowing<T, Otherwise> = unknown extends T ? (value: unknown) => boolean : Otherwise;

export type AllOf<Guards extends readonly unknown[]> = Narrowing<
  Every<Guards>,
  (false extends Whole<Guards[number]> ? PartialGuard<Every<Guards>> : Guard<Every<Guards>>) &
    AlsoAccepts<Every<Guards>, EveryAccepted<Guards>>
>;

export type AnyOf<G> = Narrowing<
  Each<G>,
  false extends Whole<G>
    ? PartialGuard<Each<G>> & AlsoAccepts<Each<G>, EachAccepted<G>>
    : Guard<Each<G>, None, EachRuledOut<G>>
>;

type Falsy = false | 0 | 0n | "" | null | undefined;

/** The part of `V` that can be truthy. */
export type Truthy<V> = Extract<Without<unknown extends V ? {} : V, Falsy>, V>;

/** The part of `V` that can be falsy. `NaN` has no type of its own, so a number is only marked. */
export type FalsyPart<V> =
  Extract<Exclude<Falsy, 0> | (number & Checked) | 0, V> | Extract<V, Falsy>;
