/* The types of async schemas. They have no `"~ensurekit"`, so builders and `check` refuse them. */
import type { InputUnder, InferInput } from "./input.js";
import type { EnsureOptions, PlaceOptions } from "./options.js";
import type { None, Result, Over, Exact, Merge, Infer } from "./result.js";
import type { HandedOn } from "./rules.js";
import type { StandardProps } from "./standard.js";

/** Any schema that `withAsyncRule` has made. */
export interface AnyAsync {
  readonly "~async": { readonly output: unknown };
}

interface AsyncStandardProps<T, In> extends Omit<StandardProps<T, In>, "validate"> {
  readonly validate: (
    ...args: Parameters<StandardProps<T>["validate"]>
  ) => Promise<ReturnType<StandardProps<T>["validate"]>>;
}

/**
 * The type of a schema with an async rule, which resolves to a `T`. `Own` are its options, `Bound`
 * are the options bound by `with`, and `In` is its input type.
 */
export interface AsyncSchema<T = unknown, Own = None, Bound = None, In = unknown> {
  (value: unknown, options?: undefined): Promise<Result<T, Bound>>;
  <Given extends Over<Bound, EnsureOptions<T> & Own & PlaceOptions>>(
    value: unknown,
    options: Exact<Given, Over<Bound, EnsureOptions & Own & PlaceOptions>>,
  ): Promise<Result<T, Merge<Bound, Given>>>;
  (value: unknown, index: number): Promise<Result<T, Bound>>;
  // As in `Schema`, a second overload lets any async schema of `T` stand as an `AsyncSchema<T>`.
  with(options: never): never;
  /** Returns a new schema with these options bound. The options of a call override them. */
  with<Given extends Over<Bound, EnsureOptions<T> & Own & PlaceOptions>>(
    options: Exact<Given, Over<Bound, EnsureOptions & Own & PlaceOptions>>,
  ): AsyncSchema<T, Own, Merge<Bound, Given>, In>;
  /** Private. It carries the schema's types. */
  readonly "~async": {
    readonly output: Result<T, Bound>;
    readonly input: InputUnder<T, In, Bound>;
    readonly parts: [type: T, own: Own, bound: Bound];
  };
  /** For libraries that take a Standard Schema. */
  readonly "~standard": AsyncStandardProps<Result<T, Bound>, InputUnder<T, In, Bound>>;
}

/** A type from which `OptionsOf` and `ResultOf` can read a schema's options, async or not. */
export type PartsHolder<S> = S extends AnyAsync ? { readonly "~ensurekit": S["~async"] } : S;

type OwnOptions<S> = S extends {
  readonly "~ensurekit": { readonly parts: [unknown, infer Own, unknown] };
}
  ? Own
  : None;

/** The schema that `withAsyncRule` returns. It takes the options of the schema inside. */
export type Awaiting<S> = [S] extends [unknown]
  ? AsyncSchema<Infer<S>, OwnOptions<PartsHolder<S>> & HandedOn<Infer<S>>, None, InferInput<S>>
  : never;
