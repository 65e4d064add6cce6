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

/** A function has one input for itself, and one for where the `strict` of a container reaches it. */
export type InputKey = "input" | "strictInput";

type InputAt<S, Key extends InputKey> = Key extends "input" ? InferInput<S> : StrictInput<S>;

export type StrictInput<S> = S extends { readonly "~ensurekit": { readonly strictInput: infer T } }
  ? T
  : unknown;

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

/** Stands for a shape's strict input, which few programs ask for, until one does. */
export interface StrictFields<F> {
  readonly "~strictFields": F;
}

type Spelled<In> = In extends StrictFields<infer F> ? FieldInputs<F, "strictInput"> : In;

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

/** That input, where it is strict by its own options, or else by `Around`. */
export type InputOf<T, In, StrictIn, Options, Around> = keyof Options extends never
  ? Around extends true
    ? Spelled<StrictIn>
    : In
  : (Options extends { strict: infer Own extends boolean } ? Own : Around) extends true
    ? "~json" extends keyof Options
      ? OrJsonText<InputUnder<T, Spelled<StrictIn>, Options, "strictInput">>
      : InputUnder<T, Spelled<StrictIn>, Options, "strictInput">
    : InputUnder<T, In, Options>;

/** With `strict`, a leaf converts nothing. */
export type LeafInput<T, In, Options> = unknown extends In
  ? unknown
  : Options extends { keepText: true }
    ? string
    : T;

/** Cheaper to test for than `AnyEnsure`, whose calls would be compared too. */
export type MayBeAbsent = { readonly "~ensurekit": { readonly takesMissing: true } };

/** The inputs of a shape's fields. A key is optional if its field accepts a missing value. */
export type FieldInputs<F, Key extends InputKey = "input"> = Flat<
  { -readonly [K in keyof F as F[K] extends MayBeAbsent ? never : K]: InputAt<F[K], Key> } & {
    -readonly [K in keyof F as F[K] extends MayBeAbsent ? K : never]?: InputAt<F[K], Key>;
  }
>;

/** The same for a tuple's items, of which those at the end may be left out. */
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
