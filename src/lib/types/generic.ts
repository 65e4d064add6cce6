/*
 * The public names of two types. As the parameter of a generic function, each infers `T` from the
 * argument's result, including its `default` or `isOptional`.
 */
import type { Ensure as BareEnsure } from "./ensure.js";
import type { None, Result } from "./result.js";
import type { Schema as BareSchema } from "./schema.js";

/** Lets the compiler infer `T` from the result, and not from the type without its options. */
interface Gives<T> {
  readonly "~ensurekit": { readonly output: T };
}

/** The type of a function that returns a `T` or throws, such as `ensureString` or `parseDate`. */
export type Ensure<T, Own = None, Bound = None, In = unknown> = Gives<Result<T, Bound>> &
  BareEnsure<T, Own, Bound, In>;

/**
 * The type of a schema that returns a `T`. Use it to annotate a recursive schema, or a parameter
 * that takes any schema.
 */
export type Schema<
  T = unknown,
  Own = None,
  Bound = None,
  Missing extends boolean = boolean,
  In = unknown,
  Omits extends boolean = boolean,
  StrictIn = In,
> = Gives<Result<T, Bound>> & BareSchema<T, Own, Bound, Missing, In, Omits, StrictIn>;
