/** `"a.b[0].c"`, or its keys as an array. */
export type Path = string | readonly PropertyKey[];

export interface PathOptions {
  /** Follows own properties only. */
  own?: boolean | undefined;
}

/** Rewrites `"a[0].b"` as `"a.0.b"`. */
type Dotted<S> = S extends `${infer Head}[${infer Index}]${infer Rest}`
  ? `${Head extends "" ? "" : `${Head}.`}${Index}${Rest extends `[${string}` ? "." : ""}${Dotted<Rest> & string}`
  : S;

type Split<S> = S extends `${infer Key}.${infer Rest}` ? [Key, ...Split<Rest>] : [S];

/** The keys of a path as a tuple, or `PropertyKey[]` if the compiler cannot know them. */
type Keys<P> = P extends string
  ? string extends P
    ? PropertyKey[]
    : P extends `${string}[${'"' | "'"}${string}`
      ? PropertyKey[]
      : Split<Dotted<P>>
  : P;

/** An object type that has these keys, one inside the other. */
type Nested<K> = K extends readonly [infer Key extends PropertyKey, ...infer Rest]
  ? string extends Key
    ? unknown
    : number extends Key
      ? unknown
      : Key extends unknown
        ? { [Name in Key]: Nested<Rest> }
        : never
  : unknown;

/** The type of a value that is known to have the path. */
export type WithPath<P> = Nested<Keys<P>>;

/** The type of `value?.[key]`. */
type Step<V, Key> = V extends null | undefined
  ? undefined
  : Key extends keyof V
    ? string extends keyof V
      ? V[Key] | undefined
      : V extends readonly unknown[]
        ? V[Key] | (Key extends number ? undefined : never)
        : V[Key]
    : V extends readonly (infer Item)[]
      ? Key extends `${number}`
        ? Item | undefined
        : unknown
      : unknown;

/**
 * `Step` for own properties only. A member of a class or an interface may be inherited, so it may
 * be `undefined`.
 */
type OwnStep<V, Key> =
  V extends Record<string, unknown>
    ? Step<V, Key>
    : [V, Key] extends [string | readonly unknown[], "length"]
      ? Step<V, Key>
      : Step<V, Key> | undefined;

/** Takes a step for each key of `K`. */
type Follow<V, K, Own> = unknown extends V
  ? unknown
  : K extends readonly []
    ? V
    : K extends readonly [infer Key, ...infer Rest]
      ? Follow<true extends Own ? OwnStep<V, Key> : Step<V, Key>, Rest, Own>
      : unknown;

/** The type found at a path. */
export type AtPath<V, P, Own = false> = Follow<V, Keys<P>, Own>;
