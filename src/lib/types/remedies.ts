/*
 * What the builders ask of their arguments. The compiler prints a type's arguments in its error, so
 * each of these has one, `_Remedy`, that only holds the remedy for the most common slip.
 */
import type { AnyEnsure } from "./ensure.js";

type NotAGuard = "pass an ensure function or a schema, and not a guard";

export interface SchemaArgument<T = unknown, _Remedy = NotAGuard> extends AnyEnsure<T> {}

/** One of the schemas of `union` or `pipe`. */
export interface MemberArgument<
  _Remedy = "pass each ensure function or schema, as separate arguments",
> extends AnyEnsure {}

/** Comparing the calls of each field, as `SchemaArgument` does, would cost the compiler as much again. */
export interface FieldArgument<_Remedy = NotAGuard> {
  readonly "~ensurekit": { readonly output: unknown };
}

export interface GuardArgument<
  V = unknown,
  _Remedy = "pass a guard such as isString, and not an ensure function",
> {
  (value: V): boolean;
  /** Rules out `ensureBoolean`, which returns a boolean too. */
  readonly "~ensurekit"?: undefined;
}
