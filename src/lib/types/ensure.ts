import type { EnsureOptions } from "./options.js";
import type { Exact, Kept, Merge, None, Result, TakesMissing } from "./result.js";

/** Any `ensure` function, `parse` function or schema that gives `T`. */
export interface AnyEnsure<T = unknown, Missing extends boolean = boolean> {
  (value: unknown): unknown;
  /** Private. Links functions across the CommonJS and ESM builds, and carries their types. */
  readonly "~ensurekit": { readonly output: T; readonly takesMissing: Missing };
}

/** The calls of an ensure function. The last is the one that `map` sees. */
export interface Callable<T, Own, Bound, Missing extends boolean = boolean> {
  (value: unknown, options?: undefined): Result<T, Bound>;
  <Given extends EnsureOptions<T> & Own = never>(
    value: unknown,
    options: Exact<Given, EnsureOptions & Own>,
  ): Result<T, Merge<Bound, Given>>;
  <Given extends EnsureOptions<T> & Own = never>(
    value: unknown,
    options: Exact<Given, EnsureOptions & Own> | undefined,
  ): Result<T, Bound> | ([Given] extends [never] ? never : Result<T, Merge<Bound, Given>>);
  (value: unknown, index?: number): Result<T, Bound>;
  /** Private. Links functions across the CommonJS and ESM builds, and carries their types. */
  readonly "~ensurekit": {
    readonly output: Result<T, Bound>;
    readonly parts: [type: T, own: Own, bound: Bound];
    readonly takesMissing: TakesMissing<Bound> extends true ? true : Missing;
  };
}

/** A function that gives a `T` or throws. `Own` are its type's options, `Bound` those of `with`. */
export interface Ensure<T, Own = None, Bound = None> extends Callable<T, Own, Bound> {
  /** Gives a new function with these options bound. Options of a call win over them. */
  with<Given extends EnsureOptions<T> & Own>(
    options: Exact<Given, EnsureOptions & Own>,
  ): Ensure<T, Own, Merge<Bound, Given>>;
}

/** The `ensure` of an object type. It returns its argument, and so keeps the argument's type. */
export type EnsureObject<T, Own = None, Wide = T> = KeepingCalls<T, Own, Wide> & Ensure<T, Own>;

export interface KeepingCalls<T, Own, Wide> {
  <V>(value: V): Kept<V, T, Wide>;
  <V, Given extends EnsureOptions<T> & Own>(
    value: V,
    options: Exact<Given, EnsureOptions & Own>,
  ): Result<Kept<V, T, Wide>, Given>;
}
