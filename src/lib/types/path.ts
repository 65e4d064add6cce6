/** `"a.b[0].c"`, or its keys as an array. */
export type Path = string | readonly PropertyKey[];

export interface PathOptions {
  /** Follows own properties only. */
  own?: boolean | undefined;
}

type Dotted<S> = S extends `${infer Head}[${infer Index}]${infer Rest}`
  ? `${Head extends "" ? "" : `${Head}.`}${Index}${Rest extends `[${string}` ? "." : ""}${Dotted<Rest> & string}`
  : S;

type Split<S> = S extends `${infer Key}.${infer Rest}` ? [Key, ...Split<Rest>] : [S];

/** The keys of a path, or none where the compiler cannot know them. */
type Keys<P> = P extends string
  ? string extends P
    ? PropertyKey[]
    : P extends `${string}[${'"' | "'"}${string}`
      ? PropertyKey[]
      : Split<Dotted<P>>
  : P;

type Nested<K> = K extends readonly [infer Key extends PropertyKey, ...infer Rest]
  ? string extends Key
    ? unknown
    : number extends Key
      ? unknown
      : Key extends unknown
        ? { [Name in Key]: Nested<Rest> }
        : never
  : unknown;

/** What is known of a value that has the path. */
export type WithPath<P> = Nested<Keys<P>>;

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

/** Only of a literal's type is it known that each member is the value's own. */
type OwnStep<V, Key> =
  V extends Record<string, unknown>
    ? Step<V, Key>
    : [V, Key] extends [string | readonly unknown[], "length"]
      ? Step<V, Key>
      : Step<V, Key> | undefined;

type Follow<V, K, Own> = unknown extends V
  ? unknown
  : K extends readonly []
    ? V
    : K extends readonly [infer Key, ...infer Rest]
      ? Follow<true extends Own ? OwnStep<V, Key> : Step<V, Key>, Rest, Own>
      : unknown;

/** The type found at a path. */
export type AtPath<V, P, Own = false> = Follow<V, Keys<P>, Own>;
