import type { Flat, Keyed, Shaping, TakesMissing, WithPartial, WithRest } from "./result.js";

/** What a caller may pass to an ensure function, a parse function or a schema. */
export type InferInput<S> = S extends { readonly "~ensurekit": { readonly input: infer T } }
  ? T
  : unknown;

type WithContents<T, In, Options> = Options extends { ensureItem: infer F extends {} }
  ? InferInput<F>[] | Extract<In, string>
  : Options extends { ensurePropertyValue: infer F extends {} }
    ? Record<string, InferInput<F>>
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

/** The input of a function that gives `T` and takes `In`, under its bound options. */
export type InputUnder<T, In, Options> = keyof Options extends never
  ? In
  : unknown extends In
    ? unknown
    : (keyof Options & Shaping extends never ? In : WithContents<T, In, Options>) | Absent<Options>;

/** With `strict`, a leaf converts nothing. */
export type LeafInput<T, In, Options> = unknown extends In
  ? unknown
  : Options extends { strict: true }
    ? Options extends { keepText: true }
      ? string
      : T
    : In;

type MayBeAbsent = { readonly "~ensurekit": { readonly takesMissing: true } };

/** The inputs of a shape's fields. A key is optional where its field takes a missing value. */
export type FieldInputs<F> = Flat<
  { -readonly [K in keyof F as F[K] extends MayBeAbsent ? never : K]: InferInput<F[K]> } & {
    -readonly [K in keyof F as F[K] extends MayBeAbsent ? K : never]?: InferInput<F[K]>;
  }
>;

/** The same for a tuple's items, of which those at the end may be left out. */
export type ItemInputs<Items, Tail extends unknown[] = []> = Items extends readonly [
  ...infer Rest,
  infer Last extends MayBeAbsent,
]
  ? ItemInputs<Rest, [InferInput<Last>?, ...Tail]>
  : Items extends readonly unknown[]
    ? [...{ [K in keyof Items]: InferInput<Items[K]> }, ...Tail]
    : never;
