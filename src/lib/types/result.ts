/** No options. */
export type None = Record<never, never>;

/** Shows an intersection as one object in an editor's hover. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/**
 * Makes every key of `Given` that is no option a compile error, and so text or an array too. The
 * editor completes from `Allowed`, and the error is the compiler's own, which names the key.
 */
export type Exact<Given, Allowed> = keyof Given extends keyof Allowed
  ? Given & Allowed
  : // `Given` stands alone here, so that it is inferred even where it is a part of `Allowed`.
    [Given] extends [never]
    ? Given
    : Allowed & {
        [Key in Exclude<keyof Given, keyof Allowed> as `${Key & string} is no option`]: never;
      };

/** Over bound options, `null` lifts one. */
export type Over<Bound, Options> = keyof Bound extends never
  ? Options
  : { [Key in keyof Options]: Options[Key] | null };

/** The keys that `T` is sure to have. */
type SureKeys<T> = { [K in keyof T]-?: None extends Pick<T, K> ? never : K }[keyof T];

/** The bound options that those of a call put out of use. */
type Displaced<Given> = Given extends { defaultInput: {} }
  ? "default" | "makeDefault"
  : Given extends { makeDefault: () => unknown }
    ? "default"
    : never;

/** The value of an option that both layers have. One that is `undefined` is not given. */
type Layered<Under, Upper, Key> = Key extends "default" | "fallback"
  ? Upper
  : undefined extends Upper
    ? Exclude<Upper, undefined> | Under
    : Upper;

/** Bound options under those of a call. */
export type Merge<Bound, Given> = keyof Bound extends never
  ? Given
  : Flat<
      Omit<Bound, keyof Given | Displaced<Given>> & {
        [K in keyof Given as K extends keyof Bound ? never : K]: Given[K];
      } & {
        [K in keyof Given & keyof Bound]: K extends SureKeys<Given>
          ? Layered<Bound[K], Given[K], K>
          : Given[K] | Bound[K];
      }
    >;

export type Get<Options, Key> = Key extends keyof Options ? Options[Key] : never;

/**
 * The type that a schema, an ensure function or any other function returns. For an async schema,
 * it is what the promise resolves to.
 *
 * @example
 * const ensureUser = shape({ name: ensureString, age: optional(ensureInteger) });
 * type User = Infer<typeof ensureUser>; // { name: string; age?: number }
 */
export type Infer<F> = F extends { readonly "~ensurekit": { readonly output: infer T } }
  ? T
  : F extends { readonly "~async": { readonly output: infer T } }
    ? T
    : F extends (...args: never) => infer T
      ? T
      : never;

/** The part of an argument's own type that an object type lets through. */
export type Kept<V, T, Wide> = unknown extends V
  ? T
  : [Extract<V, Wide>] extends [never]
    ? T
    : V extends Wide
      ? V
      : T extends V
        ? T
        : never;

type WithItems<T, F> = [F] extends [never] ? T : F extends null | undefined ? T : Infer<F>[];

type WithValues<T, F> = [F] extends [never]
  ? T
  : F extends null | undefined
    ? T
    : Record<string, Infer<F>>;

/** An object need not have each of some literal keys. */
export type Keyed<Key, Value> = [Key] extends [PropertyKey]
  ? string extends Key
    ? Record<string, Value>
    : number extends Key
      ? Record<Key, Value>
      : Flat<Partial<Record<Key, Value>>>
  : Record<string, Value>;

type WithKeys<T, F> = [F] extends [never]
  ? T
  : F extends null | undefined
    ? T
    : Keyed<Infer<F>, T[keyof T]>;

export type WithPartial<T, Options> = true extends Get<Options, "partial"> ? Flat<Partial<T>> : T;

export type WithRest<T, Options> = Options extends { unknownKeys: "keep" }
  ? Flat<T & Record<string, unknown>>
  : T;

type WithString<T, Options> = Options extends { keepText: true }
  ? string
  : true extends Get<Options, "allowString" | "keepText">
    ? T | string
    : T;

/** The options that change the type of a good value, and those that add another. */
export type Shaping =
  | "ensureItem"
  | "ensurePropertyValue"
  | "ensureKey"
  | "partial"
  | "unknownKeys"
  | "allowString"
  | "keepText";
type Adding = "default" | "makeDefault" | "isOptional" | "fallback";

/** The type returned for a good value. */
type Taken<T, Options> = WithItems<
  WithValues<
    WithKeys<
      WithRest<WithPartial<WithString<T, Options>, Options>, Options>,
      Get<Options, "ensureKey">
    >,
    Get<Options, "ensurePropertyValue">
  >,
  Get<Options, "ensureItem">
>;

/**
 * The type returned for a missing value, or in place of an error. The first cases are the cheapest
 * to compile.
 */
type Added<Options> = "fallback" extends keyof Options
  ? Filled<Options> | Options["fallback" & keyof Options]
  : Filled<Options>;

type Filled<Options> = Options extends { default: infer Default }
  ? Default
  : keyof Options & Adding extends "isOptional"
    ? Optional<Options>
    : | Get<Options, "default">
      | Infer<Get<Options, "makeDefault">>
      | (Options extends { makeDefault: () => unknown } ? never : Optional<Options>);

type Optional<Options> = Options extends { defaultInput: {} }
  ? never
  : true extends Get<Options, "isOptional">
    ? null
    : never;

/** What `T` does not cover, so that `default: []` leaves `string[]` as it is. */
type Beyond<Extra, T> = Extra extends T ? never : Extra;

/**
 * What an ensure function of `T` returns under the given options. The unions are written in the
 * branches, where they have no name for an editor to show.
 */
export type Result<T, Options> = keyof Options & Shaping extends never
  ? keyof Options & Adding extends never
    ? T
    : T | Beyond<Added<Options>, T>
  : Taken<T, Options> | Beyond<Added<Options>, Taken<T, Options>>;

/** Whether the options supply a result for a missing value. */
export type TakesMissing<Options> = Options extends
  | { default: unknown }
  | { makeDefault: () => unknown }
  | { defaultInput: {} }
  | { fallback: unknown }
  | { isOptional: true }
  ? true
  : false;
