import type { Flat, Keyed, Shaping, TakesMissing, WithPartial, WithRest } from "./result.js";
import type { HostUrl } from "./values.js";

/**
 * The type that a caller may pass to a schema, an ensure function or a parse function. It is wider
 * than `Infer` where values are converted or have defaults.
 */
export type InferInput<S> = S extends { readonly "~ensurekit": { readonly input: infer T } }
  ? T
  : S extends { readonly "~async": { readonly input: infer T } }
    ? T
    : unknown;

/** Every function has two input types: its normal one, and the one under an inherited `strict`. */
export type InputKey = "input" | "strictInput";

type InputAt<S, Key extends InputKey> = Key extends "input" ? InferInput<S> : StrictInput<S>;

/** The input type of a schema under `strict`. */
export type StrictInput<S> = S extends { readonly "~ensurekit": { readonly strictInput: infer T } }
  ? T
  : unknown;

/** The input under the options that change its structure, such as `ensureItem` and `partial`. */
type WithContents<T, In, Options, Key extends InputKey> = Options extends {
  ensureItem: infer F extends {};
}
  ? InputAt<F, Key>[] | Extract<In, string>
  : Options extends { ensurePropertyValue: infer F extends {} }
    ? Record<string, InputAt<F, Key>>
    : Options extends { ensureKey: infer F extends {} }
      ? Keyed<InferInput<F>, In[keyof In]>
      : Options extends { allowString: true }
        ? T | string
        : WithRest<WithPartial<In, Options>, Options>;

/** What may be passed for a missing value under these options. */
type Absent<Options> =
  TakesMissing<Options> extends true
    ? Options extends { isOptional: true } | { default: null }
      ? null | undefined
      : undefined
    : never;

/** The input of a function that returns `T` and accepts `In`, under its bound options. */
export type InputUnder<T, In, Options, Key extends InputKey = "input"> = keyof Options extends never
  ? In
  : unknown extends In
    ? unknown
    : | (keyof Options & Shaping extends never ? In : WithContents<T, In, Options, Key>)
      | Absent<Options>;

/**
 * A placeholder for a shape's strict input. That is costly to compute, and few programs need it.
 */
export interface StrictFields<F> {
  readonly "~strictFields": F;
}

/** Replaces the placeholder with the strict input itself. */
type ResolveStrict<In> = In extends StrictFields<infer F> ? FieldInputs<F, "strictInput"> : In;

/** An input in which each date, URL and bigint may also be the text that JSON has for it. */
export type OrJsonText<In> = In extends Date | HostUrl
  ? In | string
  : In extends bigint
    ? bigint extends In
      ? In | string
      : In
    : In extends readonly unknown[] | Record<string, unknown>
      ? { [Key in keyof In]: OrJsonText<In[Key]> }
      : In;

/**
 * A function's input under its bound options. It is the strict one if the options set `strict`, or
 * if they do not mention it and `Around` is `true`.
 */
export type InputOf<T, In, StrictIn, Options, Around> = keyof Options extends never
  ? Around extends true
    ? ResolveStrict<StrictIn>
    : In
  : (Options extends { strict: infer Own extends boolean } ? Own : Around) extends true
    ? "~json" extends keyof Options
      ? OrJsonText<InputUnder<T, ResolveStrict<StrictIn>, Options, "strictInput">>
      : InputUnder<T, ResolveStrict<StrictIn>, Options, "strictInput">
    : InputUnder<T, In, Options>;

/** The strict input of a leaf. Nothing is converted, so it is the result type. */
export type LeafInput<T, In, Options> = unknown extends In
  ? unknown
  : Options extends { keepText: true }
    ? string
    : T;

/**
 * Matches a schema that accepts a missing value. It is cheaper to test than `AnyEnsure`, which has
 * calls to compare.
 */
export type MayBeAbsent = { readonly "~ensurekit": { readonly takesMissing: true } };

/** The inputs of a shape's fields. A key is optional if its field accepts a missing value. */
export type FieldInputs<F, Key extends InputKey = "input"> = Flat<
  { -readonly [K in keyof F as F[K] extends MayBeAbsent ? never : K]: InputAt<F[K], Key> } & {
    -readonly [K in keyof F as F[K] extends MayBeAbsent ? K : never]?: InputAt<F[K], Key>;
  }
>;

/** The inputs of a tuple's items. Those at the end are optional if they accept a missing value. */
export type ItemInputs<
  Items,
  Tail extends unknown[] = [],
  Key extends InputKey = "input",
> = Items extends readonly [...infer Rest, infer Last extends MayBeAbsent]
  ? ItemInputs<Rest, [InputAt<Last, Key>?, ...Tail], Key>
  : Items extends readonly unknown[]
    ? [...{ [K in keyof Items]: InputAt<Items[K], Key> }, ...Tail]
    : never;

/**
 * What `parseForm` accepts: a request, a framework's plain object for one, or data that is already
 * nested.
 */
export type FormInput<S> =
  InferInput<S> | Record<string, unknown> | Iterable<readonly [string, unknown]>;
