import type { None } from "./result.js";

/**
 * Marks a value that has passed a check which other values of its type fail, as in `number &
 * Checked`. Without the mark, TypeScript would conclude from a failed `isInteger` that the value is
 * not a number. It does not exist at run time.
 */
export interface Checked {
  readonly "~checked": true;
}

/**
 * `T & Checked`. For an object type, `& object` removes the primitives of a union, which would
 * otherwise be intersected with `T`.
 */
export type Marked<T> = T extends null | undefined
  ? T
  : string extends T
    ? T & Checked
    : T extends object
      ? T & object & Checked
      : T & Checked;

/**
 * `V` if it is `unknown`, and otherwise `never`. An unknown value needs no mark, since its `else`
 * branch stays `unknown`.
 */
type Untyped<V> = unknown extends V ? V : never;

/** What `assert` and the combinators need to know about a guard. It exists in types only. */
export interface Traits<T, Wide, Own, Whole extends boolean> {
  readonly "~guard"?: { type: T; wide: Wide; options: Own; whole: Whole };
}

/** `V` if one of its members is a `T`, and otherwise `never`. */
type Having<V, T> = unknown extends V ? never : [Extract<V, T>] extends [never] ? never : V;

/** The members of `V` that can be a `T`, marked as checked. The others are dropped. */
type Picked<V, T> = Extract<Marked<V extends T ? V : T extends V ? T : never>, V>;

type OptionsOf<Own> = [keyof Own] extends [never] ? never : Own;

/**
 * The type of a guard that accepts every `T` unless you pass constraints, such as `isString`.
 * `Wide` is the type that it selects from a union, if that is wider than `T`: `isArray` also
 * selects a readonly array.
 */
export interface Guard<T, Own = None, Wide = T> extends Traits<T, Wide, Own, true> {
  <V>(value: Untyped<V>, options?: OptionsOf<Own>): value is Extract<T, Untyped<V>>;
  (value: unknown): value is Wide;
  <V>(
    value: Having<V, Wide>,
    options: OptionsOf<Own> | undefined,
  ): value is Picked<Having<V, Wide>, Wide>;
  (value: unknown, options: OptionsOf<Own> | undefined): value is Marked<Wide>;
  (value: unknown, index: number): value is T;
}

/**
 * The type of a guard that rejects some values of `T`, such as `isInteger`. `T` stays possible in
 * the `else` branch. `Wide` is as in `Guard`, or `never` if no type tells which members of a union
 * can pass.
 */
export interface PartialGuard<T, Own = None, Wide = T> extends Traits<T, Wide, Own, false> {
  <V>(value: Untyped<V>, options?: OptionsOf<Own>): value is Extract<T, Untyped<V>>;
  <V>(value: Having<V, Wide>, options?: OptionsOf<Own>): value is Picked<Having<V, Wide>, Wide>;
  (value: unknown, options?: OptionsOf<Own>): value is Marked<T>;
  (value: unknown, index: number): value is T;
}

/** Any function that tells whether a value passes. */
export type Test = (value: unknown) => boolean;

/** The type that a guard narrows `unknown` to. */
export type Guarded<G> = "~guard" extends keyof G
  ? G extends Traits<infer T, unknown, unknown, boolean>
    ? T
    : never
  : G extends (value: unknown) => value is infer T
    ? T
    : unknown;

/** The type that a value cannot have once the guard has rejected it. */
export type RuledOut<G> = "~guard" extends keyof G
  ? G extends Traits<unknown, infer Wide, unknown, true>
    ? Wide
    : never
  : G extends (value: unknown) => value is infer T
    ? T
    : never;

/** The options that a guard accepts. */
export type GuardOptions<G> = "~guard" extends keyof G
  ? G extends Traits<unknown, unknown, infer Own, boolean>
    ? Own
    : None
  : None;

/**
 * `T`, with `null` and `undefined` added under `isOptional`. Nothing here uses it, but the
 * declarations of users' libraries may name it.
 */
export type Asserted<T, Optional> = true extends Optional ? T | null | undefined : T;

/** Set on a combined guard that accepts more declared types than its `Wide` says. It exists in types only. */
export interface Accepts<Wide> {
  readonly "~accepts"?: Wide;
}

/** The widest declared type that a guard accepts: `Function` for `isFunction`. */
export type Accepted<G> = "~accepts" extends keyof G
  ? G extends Accepts<infer Wide>
    ? Wide
    : never
  : "~guard" extends keyof G
    ? G extends Traits<infer T, infer Wide, unknown, boolean>
      ? [Wide] extends [never]
        ? T
        : Wide
      : never
    : Guarded<G>;
