/*
 * The public names of two types. As the parameter of a generic function, each infers `T` from what the
 * argument gives, with its `default` or `isOptional`.
 */
import type { Ensure as BareEnsure } from "./ensure.js";
import type { None, Result } from "./result.js";
import type { Schema as BareSchema } from "./schema.js";

interface Gives<T> {
  readonly "~ensurekit": { readonly output: T };
}

/** A function that gives a `T` or throws, such as `ensureString` or `parseDate`. */
export type Ensure<T, Own = None, Bound = None, In = unknown> = Gives<Result<T, Bound>> &
  BareEnsure<T, Own, Bound, In>;

/** An ensure function made by a builder, which gives a `T`. */
export type Schema<
  T = unknown,
  Own = None,
  Bound = None,
  Missing extends boolean = boolean,
  In = unknown,
  Omits extends boolean = boolean,
  StrictIn = In,
> = Gives<Result<T, Bound>> & BareSchema<T, Own, Bound, Missing, In, Omits, StrictIn>;
