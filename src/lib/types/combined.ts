/* The types of `allOf`, `anyOf` and `not`. */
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

/** `V` without `T`. A member that could still be a `T` is kept, and marked as checked. */
type Without<V, T> = V extends T ? never : [Extract<T, V>] extends [never] ? V : V & Checked;

/** The guard that `not` returns. It narrows only if the original's `else` branch does. */
export type Negated<G> = [RuledOut<G>] extends [never]
  ? (value: unknown) => boolean
  : Negation<RuledOut<G>>;

type Negation<T> = <V>(
  value: V,
) => value is Extract<Without<unknown extends V ? {} | null | undefined : V, T>, V>;

/** Whether the guard accepts every value of its type. */
type Whole<G> = G extends unknown ? ([RuledOut<G>] extends [never] ? false : true) : never;

/** The intersection of the types that the guards narrow to. */
type Every<Guards> = Guards extends readonly [infer First, ...infer Rest]
  ? Guarded<First> & Every<Rest>
  : unknown;

type EveryAccepted<Guards> = Guards extends readonly [infer First, ...infer Rest]
  ? Accepted<First> & EveryAccepted<Rest>
  : unknown;

/** The union of the types that the guards narrow to. */
type Each<G> = G extends unknown ? Guarded<G> : never;
type EachRuledOut<G> = G extends unknown ? RuledOut<G> : never;
type EachAccepted<G> = G extends unknown ? Accepted<G> : never;

/** Tells `assert` about declared types other than `T` that pass, such as a readonly array. */
type AlsoAccepts<T, Wide> = [Wide] extends [T] ? unknown : Accepts<Wide>;

/** `Otherwise`, or a plain test if `T` is `unknown` and there is nothing to narrow to. */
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
