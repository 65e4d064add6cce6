import type { Callable } from "./ensure.js";
import type { PartialGuard } from "./guard.js";
import type { FieldInputs, InferInput, MayBeAbsent, StrictFields, StrictInput } from "./input.js";
import type { Issue } from "./issue.js";
import type { EnsureOptions, PlaceOptions, ShapeOptions, UnionOptions } from "./options.js";
import type { SchemaArgument, FieldArgument } from "./remedies.js";
import type { Exact, Flat, Infer, Merge, None, Over, Result } from "./result.js";

export type { StandardProps } from "./standard.js";

/**
 * An overload of `is` that can never be called. It is assignable to any guard's call, which lets a
 * schema of `"a"` be used as a `Schema<string>`.
 */
export interface Widens {
  (this: never, value: unknown): value is never;
}

/** The `Own` of `optional`. It has no options, and records the type of a value that is present. */
export interface Present<_T> {}

type Defaulting =
  | { default: unknown }
  | { makeDefault: () => unknown }
  | { defaultInput: {} }
  | { isOptional: true };

/** The `T` of a schema under these bound options. With a default, `optional` adds no `undefined`. */
type AfterWith<T, Own, Bound> =
  Own extends Present<infer Value>
    ? unknown extends Value
      ? T
      : Bound extends Defaulting
        ? Value
        : Value | undefined
    : T;

/** The same for `Omits`. The key is still left out if the default may be `undefined`. */
type OmitsAfterWith<Omits, Own, Bound> =
  Own extends Present<infer Value>
    ? unknown extends Value
      ? Omits
      : undefined extends Result<AfterWith<never, Own, Bound>, Bound>
        ? true
        : false
    : Omits;

/**
 * An ensure function made by a builder. `Own` are its options, and `Bound` are the options bound by
 * `with`. `Missing` is `true` if it accepts a missing value. `In` is its input, and `StrictIn` its
 * input under `strict`. `Omits` is `true` if a shape leaves out its key for `undefined`.
 */
export interface Schema<
  T = unknown,
  Own = None,
  Bound = None,
  Missing extends boolean = boolean,
  In = unknown,
  Omits extends boolean = boolean,
  StrictIn = In,
> extends Callable<T, Own & PlaceOptions, Bound, Missing, In, Omits, StrictIn> {
  // Overloads are compared without their type parameters, which lets any schema of `T` stand as a
  // `Schema<T>`. A recursive schema needs that annotation.
  with(options: never): never;
  /** Returns a new schema with these options bound. The options of a call override them. */
  with<Given extends Over<Bound, EnsureOptions<T> & Own & PlaceOptions>>(
    options: Exact<Given, Over<Bound, EnsureOptions & Own & PlaceOptions>>,
  ): Schema<
    AfterWith<T, Own, Merge<Bound, Given>>,
    Own,
    Merge<Bound, Given>,
    Missing,
    In,
    OmitsAfterWith<Omits, Own, Merge<Bound, Given>>,
    StrictIn
  >;
  /** Checks whether the value already has the output type, with no conversion or default needed. */
  readonly is: Widens & NoInfer<PartialGuard<Result<T, Bound>>>;
}

export type Fields = Readonly<Record<string, SchemaArgument>>;

/** The outputs of the schemas in an object or a tuple. */
export type Outputs<F> = { -readonly [K in keyof F]: Infer<F[K]> } & {};

type Omitting = { readonly "~ensurekit": { readonly omitsKey: true } };

/** What `shape` asks of its fields. A path has no symbols, so a key has none. */
export interface ShapeFields {
  readonly [key: string]: FieldArgument;
  readonly [key: symbol]: never;
}

type OmittedKeys<F> = keyof { [K in keyof F as F[K] extends Omitting ? K : never]: 0 };

/** The outputs of a shape's fields. The key of an `optional` one is optional. */
export type FieldOutputs<F extends ShapeFields, Omitted = OmittedKeys<F>> = [Omitted] extends [
  never,
]
  ? { -readonly [K in keyof F]: F[K]["~ensurekit"]["output"] }
  : Flat<
      {
        -readonly [K in keyof F as K extends Omitted ? never : K]: F[K]["~ensurekit"]["output"];
      } & {
        [K in Omitted & keyof F]?: Exclude<F[K]["~ensurekit"]["output"], undefined>;
      }
    >;

/** The type of a schema that `shape` makes. `T` is its result, and `F` is its fields. */
export interface Shape<T, F, Bound = None> extends Schema<
  T,
  ShapeOptions,
  Bound,
  boolean,
  FieldInputs<F>,
  boolean,
  StrictFields<F>
> {
  with(options: never): never;
  /** Returns a new shape with these options bound. The options of a call override them. */
  with<Given extends Over<Bound, EnsureOptions<T> & ShapeOptions & PlaceOptions>>(
    options: Exact<Given, Over<Bound, EnsureOptions & ShapeOptions & PlaceOptions>>,
  ): Shape<T, F, Merge<Bound, Given>>;
  /**
   * The shape's fields. To make another shape that keeps this one's options, use `extend`, `pick`
   * or `omit`.
   */
  readonly fields: F;
}

/** Whether any of the schemas accepts a missing value. */
export type AnyTakesMissing<S> = true extends (S extends MayBeAbsent ? true : never) ? true : false;

/** Whether any of the schemas is `optional`. */
export type AnyOmits<S> = true extends (S extends Omitting ? true : never) ? true : false;

/*
 * The types that builders return. Each is a conditional type that is always true, so that an editor
 * shows `Schema` and not the alias.
 */

/** A schema around `S`, which treats a missing value as `S` does. `Own` are its options. */
export type Wrapping<S, T = Infer<S>, In = InferInput<S>, StrictIn = StrictInput<S>, Own = None> = [
  S,
] extends [unknown]
  ? Schema<T, Own, None, AnyTakesMissing<S>, In, AnyOmits<S>, StrictIn>
  : never;

/**
 * The members of an argument's own type `V` that can be a `T`. For `{}` and `object`, `T` is used,
 * since it says more.
 */
type KeptAsIs<V, T> = unknown extends V
  ? T
  : V extends object
    ? [keyof V | Extract<V, Function>] extends [never]
      ? Extract<T, V>
      : [Extract<T, object>] extends [never]
        ? unknown extends T
          ? V
          : Extract<V, T>
        : V
    : V extends T
      ? V
      : Extract<T, V>;

type KeptOr<V, T> = [KeptAsIs<V, T>] extends [never] ? T : KeptAsIs<V, T>;

export interface AsIsCalls<T> {
  <V>(value: V): KeptOr<V, T>;
  <V, Given extends EnsureOptions<T>>(
    value: V,
    options: Exact<Given, EnsureOptions>,
  ): Result<KeptOr<V, T>, Given>;
}

/**
 * The type that `asIs` returns. A direct call returns its argument, and so keeps the argument's
 * type.
 */
export type AsIs<T, Omits extends boolean> = AsIsCalls<T> & Schema<T, None, None, Omits, T, Omits>;

export type Union<Member, Given = None> = [Member] extends [unknown]
  ? Schema<
      Infer<Member>,
      UnionOptions,
      Given,
      AnyTakesMissing<Member>,
      InferInput<Member>,
      AnyOmits<Member>,
      StrictInput<Member>
    >
  : never;

export type Piped<First, Last> = [First] extends [unknown]
  ? Schema<
      Infer<Last>,
      None,
      None,
      AnyTakesMissing<First>,
      InferInput<First>,
      AnyOmits<Last>,
      StrictInput<First>
    >
  : never;

/** The result of `check`: either the value or the issues. */
export type CheckResult<T> =
  { ok: true; value: T; issues?: undefined } | { ok: false; issues: Issue[] };

/** The options of a schema, and its result under them. */
export type OptionsOf<S> = S extends {
  readonly "~ensurekit": { readonly parts: [infer T, infer Own, infer Bound] };
}
  ? Over<Bound, EnsureOptions<T> & Own & PlaceOptions>
  : EnsureOptions & PlaceOptions;

export type ResultOf<S, Given> = S extends {
  readonly "~ensurekit": { readonly parts: [infer T, unknown, infer Bound] };
}
  ? Result<T, Merge<Bound, Given>>
  : Infer<S>;
