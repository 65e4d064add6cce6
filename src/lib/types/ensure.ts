import type { InputOf, LeafInput } from "./input.js";
import type { EnsureOptions, IntegerOptions, LengthOptions, NumberOptions } from "./options.js";
import type { Exact, Kept, Merge, None, Over, Result, TakesMissing } from "./result.js";
import type { StandardProps } from "./standard.js";

/** Any ensure function, parse function or schema that returns a `T`. */
export interface AnyEnsure<T = unknown, Missing extends boolean = boolean> {
  (value: unknown): T;
  /** Private. It carries a function's types, and exists in types only. */
  readonly "~ensurekit": { readonly output: T; readonly takesMissing: Missing };
}

/**
 * `X`, or `never` while `Given` is unknown. When the compiler infers `T` from a whole ensure
 * function, it erases `Given`. Without this, `T` would then include every type that a `default` can
 * have.
 */
type OnceKnown<Given, X> = unknown extends Given ? never : X;

/**
 * The calls of an ensure function. `map` uses the last overload. The compiler also reports its
 * errors against that one, so it accepts options as well as an index.
 */
export interface Callable<
  T,
  Own,
  Bound,
  Missing extends boolean = boolean,
  In = unknown,
  Omits extends boolean = boolean,
  StrictIn = In,
> {
  (value: unknown, options?: undefined): Result<T, Bound>;
  <Given extends Over<Bound, EnsureOptions<T> & Own>>(
    value: unknown,
    options: Exact<Given, Over<Bound, EnsureOptions & Own>>,
  ): OnceKnown<Given, Result<T, Merge<Bound, Given>>>;
  <Given extends Over<Bound, EnsureOptions<T> & Own>>(
    value: unknown,
    options: Exact<Given, Over<Bound, EnsureOptions & Own>> | undefined,
  ): OnceKnown<Given, Result<T, Bound> | Result<T, Merge<Bound, Given>>>;
  <Given extends Over<Bound, EnsureOptions & Own>>(
    value: unknown,
    index?: number | Exact<Given, Over<Bound, EnsureOptions & Own>>,
  ): Result<T, Bound>;
  /** Private. It carries a function's types, and exists in types only. */
  readonly "~ensurekit": {
    readonly output: Result<T, Bound>;
    readonly input: InputOf<T, In, StrictIn, Bound, false>;
    readonly strictInput: InputOf<T, In, StrictIn, Bound, true>;
    readonly parts: [type: T, own: Own, bound: Bound];
    readonly takesMissing: TakesMissing<Bound> extends true ? true : Missing;
    readonly omitsKey: Omits;
  };
  /** For libraries that take a Standard Schema. */
  readonly "~standard": StandardProps<Result<T, Bound>, InputOf<T, In, StrictIn, Bound, false>>;
}

/**
 * A function that returns a `T` or throws. `Own` are its type's options, `Bound` are the options
 * bound by `with`, and `In` is its input type.
 */
export interface Ensure<T, Own = None, Bound = None, In = unknown> extends Callable<
  T,
  Own,
  Bound,
  boolean,
  In,
  boolean,
  LeafInput<T, In, Bound>
> {
  /** Returns a new function with these options bound. The options of a call override them. */
  with<Given extends Over<Bound, EnsureOptions<T> & Own>>(
    options: Exact<Given, Over<Bound, EnsureOptions & Own>>,
  ): Ensure<T, Own, Merge<Bound, Given>, In>;
}

/**
 * The function of an integer type. It also has the overloads of `ensureNumber`, which lack
 * `allowInfinity`. That lets `(isWhole ? ensureInteger : ensureNumber)(…)` compile, which needs a
 * call that both have.
 */
export type EnsureInteger<Own = unknown> = Ensure<
  number,
  IntegerOptions & Own,
  None,
  number | string
> &
  Ensure<number, NumberOptions & Own, None, number | string>;

/** The `ensure` of an object type. It returns its argument, and so keeps the argument's type. */
export type EnsureObject<T, Own = None, Wide = T> = KeepingCalls<T, Own, Wide> &
  Ensure<T, Own, None, T>;

export interface KeepingCalls<T, Own, Wide> {
  <V>(value: V): Kept<V, T, Wide>;
  <V, Given extends EnsureOptions<T> & Own>(
    value: V,
    options: Exact<Given, EnsureOptions & Own>,
  ): Result<
    Iterable<unknown> extends T ? Measured<Kept<V, T, Wide>, T, Given> : Kept<V, T, Wide>,
    Given
  >;
}

/**
 * The result of `ensureIterable`. A length constraint consumes items of a one-shot iterable, so a
 * new iterator is returned.
 */
type Measured<V, T, Given> =
  T extends Iterable<unknown>
    ? keyof Given & keyof LengthOptions extends never
      ? V
      : Resumed<V>
    : V;

/** The type that replaces a one-shot iterable. One with a length or a size is not consumed. */
type Resumed<V> = V extends ArrayLike<unknown> | { readonly size: number }
  ? V
  : V extends Iterable<infer Item>
    ? Generator<Item, never> extends V
      ? V
      : V extends Iterator<unknown>
        ? IterableIterator<Item>
        : Iterable<Item>
    : V;
