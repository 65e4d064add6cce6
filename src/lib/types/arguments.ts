import type { AnyEnsure } from "./ensure.js";
import type { Infer } from "./result.js";

/*
 * The last key of `F` that is not in `Taken`.
 *
 * `keyof` does not keep the order of the keys, but inference visits properties in the order they
 * were written. So each key becomes a function, and inference joins those into a list of overloads.
 * `infer` always picks the last overload.
 */
type LastKey<F, Taken> = {
  [K in keyof F]: (overloads: K extends Taken ? unknown : () => K) => void;
} extends { [K in keyof F]: (overloads: infer Overloads) => void }
  ? Overloads extends () => infer K
    ? K
    : never
  : never;

/** The values of an object type as a tuple, in the order they were written. */
type InOrder<F, Taken = never, Values extends unknown[] = []> = [keyof F] extends [Taken]
  ? Values
  : LastKey<F, Taken> extends infer K extends keyof F
    ? [K] extends [never]
      ? Values
      : InOrder<F, Taken | K, [F[K], ...Values]>
    : Values;

type EachOutput<Schemas extends unknown[]> = { [K in keyof Schemas]: Infer<Schemas[K]> };

/** One `unknown` for each schema. Those at the end that accept a missing value are optional. */
type EachInput<Schemas extends unknown[], Optional extends unknown[] = []> = Schemas extends [
  ...infer Rest,
  AnyEnsure<unknown, true>,
]
  ? EachInput<Rest, [unknown?, ...Optional]>
  : [...{ [K in keyof Schemas]: unknown }, ...Optional];

/** The parameters that the body of `withArguments` gets. */
export type Normalized<F> =
  InOrder<F> extends infer Schemas extends unknown[] ? EachOutput<Schemas> : never;

/** The arguments that the callers of `withArguments` pass. */
type Raw<F> = InOrder<F> extends infer Schemas extends unknown[] ? EachInput<Schemas> : never;

/** The parameters of the body that come after the named ones. */
type Further<Parameters extends unknown[], Named> = Named extends [unknown, ...infer Rest]
  ? Parameters extends []
    ? []
    : Parameters extends [unknown?, ...infer Others]
      ? Further<Others, Rest>
      : []
  : Parameters;

/** The function that `withArguments` returns. */
export type Wrapped<F, Body> = Body extends (
  this: infer This,
  ...args: infer Parameters
) => infer Returned
  ? unknown extends This
    ? (...args: [...Raw<F>, ...Further<Parameters, Normalized<F>>]) => Returned
    : (this: This, ...args: [...Raw<F>, ...Further<Parameters, Normalized<F>>]) => Returned
  : never;
