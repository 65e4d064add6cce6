import type { AnyEnsure, Callable } from "./ensure.js";
import type { PartialGuard } from "./guard.js";
import type { Issue } from "./issue.js";
import type { EnsureOptions, ShapeOptions } from "./options.js";
import type { Exact, Infer, Merge, None, Result } from "./result.js";

/** Standard Schema, version 1. */
export interface StandardProps<T> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
  ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
  readonly types?: { readonly input: unknown; readonly output: T } | undefined;
}

/** An ensure function made by a builder. `Own` are its options, `Bound` those of `with`. */
export interface Schema<
  T = unknown,
  Own = None,
  Bound = None,
  Missing extends boolean = boolean,
> extends Callable<T, Own, Bound, Missing> {
  /** Gives a new schema with these options bound. Options of a call win over them. */
  with<Given extends EnsureOptions<T> & Own>(
    options: Exact<Given, EnsureOptions & Own>,
  ): Schema<T, Own, Merge<Bound, Given>, Missing>;
  // Overloads are compared without their type parameters, which lets any schema of `T` stand as a
  // `Schema<T>`. A recursive schema needs that annotation.
  with(options: never): never;
  /** Whether the value already has the output type, with nothing converted or filled in. */
  readonly is: PartialGuard<Result<T, Bound>>;
  readonly "~standard": StandardProps<Result<T, Bound>>;
}

export type Fields = Readonly<Record<string, AnyEnsure>>;

/** The outputs of the schemas in an object or a tuple. */
export type Outputs<F> = { -readonly [K in keyof F]: Infer<F[K]> } & {};

export interface Shape<T, F, Bound = None> extends Schema<T, ShapeOptions, Bound> {
  /** Gives a new shape with these options bound. Options of a call win over them. */
  with<Given extends EnsureOptions<T> & ShapeOptions>(
    options: Exact<Given, EnsureOptions & ShapeOptions>,
  ): Shape<T, F, Merge<Bound, Given>>;
  with(options: never): never;
  /** The fields, to spread into another shape. */
  readonly fields: F;
}

/** Whether any of the schemas gives something for a missing value. */
export type AnyTakesMissing<S> = true extends (S extends AnyEnsure<unknown, true> ? true : never)
  ? true
  : false;

export type CheckResult<T> = { ok: true; value: T } | { ok: false; issues: Issue[] };

/** The options of a schema, and its result under them. */
export type OptionsOf<S> = S extends {
  readonly "~ensurekit": { readonly parts: [infer T, infer Own, unknown] };
}
  ? EnsureOptions<T> & Own
  : EnsureOptions;

export type ResultOf<S, Given> = S extends {
  readonly "~ensurekit": { readonly parts: [infer T, unknown, infer Bound] };
}
  ? Result<T, Merge<Bound, Given>>
  : Infer<S>;
