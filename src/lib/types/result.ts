/** No options. */
export type None = Record<never, never>;

/** Shows an intersection as one object in an editor's hover. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/**
 * `Given`, with a compile error for each key that is not in `Allowed`. That also rules out a string
 * or an array. The editor completes from `Allowed`, and the error names the wrong key.
 */
export type Exact<Given, Allowed> = keyof Given extends keyof Allowed
  ? Given & Allowed
  : // `Given` stands alone here, so that it is inferred even where it is a part of `Allowed`.
    [Given] extends [never]
    ? Given
    : Allowed & {
        [Key in Exclude<keyof Given, keyof Allowed> as `${Key & string} is no option`]: never;
      };

/**
 * `Options`, where each may also be `null` if there are bound options, since `null` removes a bound
 * one.
 */
export type Over<Bound, Options> = keyof Bound extends never
  ? Options
  : { [Key in keyof Options]: Options[Key] | null };

/** The keys that `T` is sure to have. */
type SureKeys<T> = { [K in keyof T]-?: None extends Pick<T, K> ? never : K }[keyof T];

/** The bound defaults that another kind of default in `Given` replaces. */
type Displaced<Given> = Given extends { defaultInput: {} }
  ? "default" | "makeDefault"
  : Given extends { makeDefault: () => unknown }
    ? "default"
    : never;

/**
 * The value of an option that is both bound and given. A given `undefined` counts as absent, except
 * for `default` and `fallback`.
 */
type Layered<Under, Upper, Key> = Key extends "default" | "fallback"
  ? Upper
  : undefined extends Upper
    ? Exclude<Upper, undefined> | Under
    : Upper;

/** The bound options, overridden by those of a call. */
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

/**
 * The members of an argument's own type `V` that an object type accepts, or `T` if there are none.
 */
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

/** A record with these keys. If they are literals, each is optional. */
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

/** The options that change the type of a valid value. */
export type Shaping =
  | "ensureItem"
  | "ensurePropertyValue"
  | "ensureKey"
  | "partial"
  | "unknownKeys"
  | "allowString"
  | "keepText";
/** The options that add another possible result. */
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

/** The type returned for a missing value. */
type Filled<Options> = Options extends { default: infer Default }
  ? Default
  : keyof Options & Adding extends "isOptional"
    ? Optional<Options>
    : | Get<Options, "default">
      | Infer<Get<Options, "makeDefault">>
      | (Options extends { makeDefault: () => unknown } ? never : Optional<Options>);

/** `null` under `isOptional`, unless `defaultInput` applies first. */
type Optional<Options> = Options extends { defaultInput: {} }
  ? never
  : true extends Get<Options, "isOptional">
    ? null
    : never;

/** The part of `Extra` that is not a `T`, so that `default: []` leaves `string[]` as it is. */
type Beyond<Extra, T> = Extra extends T ? never : Extra;

/**
 * What an ensure function of `T` returns under the given options. The unions are written inline,
 * because an editor would show the name of an alias in place of its members.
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
