/** No options. */
export type None = Record<never, never>;

/** Shows an intersection as one object in an editor's hover. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** Makes every key of `Given` that is no option a compile error, and so text or an array too. */
export type Exact<Given, Allowed> = Given & { length?: never } & {
  [K in Exclude<keyof Given, keyof Allowed>]: never;
};

/** The keys that `T` is sure to have. */
type SureKeys<T> = { [K in keyof T]-?: None extends Pick<T, K> ? never : K }[keyof T];

/** Bound options under those of a call. */
export type Merge<Bound, Given> = [keyof Bound] extends [never]
  ? Given
  : Flat<
      Omit<Bound, keyof Given | ("makeDefault" extends SureKeys<Given> ? "default" : never)> & {
        [K in keyof Given as K extends keyof Bound ? never : K]: Given[K];
      } & {
        [K in keyof Given & keyof Bound]: K extends SureKeys<Given>
          ? Given[K]
          : Given[K] | Bound[K];
      }
    >;

type Get<Options, Key> = Key extends keyof Options ? Options[Key] : never;

/** The type that an ensure function, a schema or any other function gives. */
export type Infer<F> = F extends { readonly "~ensurekit": { readonly output: infer T } }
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

type WithItems<T, F> = [F] extends [never] ? T : F extends undefined ? T : Infer<F>[];

type WithValues<T, F> = [F] extends [never]
  ? T
  : F extends undefined
    ? T
    : Record<string, Infer<F>>;

type WithPartial<T, Options> = true extends Get<Options, "partial"> ? Flat<Partial<T>> : T;

type WithRest<T, Options> = Options extends { unknownKeys: "keep" }
  ? Flat<T & Record<string, unknown>>
  : T;

type WithString<T, Options> = true extends Get<Options, "allowString"> ? T | string : T;

/** The type given for a good value. */
type Taken<T, Options> = WithItems<
  WithValues<
    WithRest<WithPartial<WithString<T, Options>, Options>, Options>,
    Get<Options, "ensurePropertyValue">
  >,
  Get<Options, "ensureItem">
>;

type Optional<Options> = true extends Get<Options, "isOptional"> ? null : never;

/** The type given for a missing value. */
type Filled<Options> =
  "default" extends SureKeys<Options>
    ? Get<Options, "default">
    : | Get<Options, "default">
      | Infer<Get<Options, "makeDefault">>
      | (Options extends { makeDefault: () => unknown } ? never : Optional<Options>);

/** `T | Extra`, less what `T` covers, so that `default: []` leaves `string[]` as it is. */
type Or<T, Extra> = T | (Extra extends T ? never : Extra);

/** What an ensure function of `T` returns under the given options. */
export type Result<T, Options> = [keyof Options] extends [never]
  ? T
  : Or<Taken<T, Options>, Filled<Options> | Get<Options, "fallback">>;

/** Whether the options give something for a missing value. */
export type TakesMissing<Options> = Options extends
  | { default: unknown }
  | { makeDefault: () => unknown }
  | { fallback: unknown }
  | { isOptional: true }
  ? true
  : false;
