/* The type of `ensure`, which checks several arguments in one call. */
import type { EnsureOptions } from "./options.js";
import type { Exact, Infer, Merge, None, Result } from "./result.js";

type Entry = readonly [
  name: string,
  value: unknown,
  ensure: (value: never, options: never) => unknown,
  options?: object | undefined,
];

/**
 * An ensure function's result type, own options and bound options. It is `undefined` for any other
 * function.
 */
type PartsOf<F> = F extends { readonly "~ensurekit": { readonly parts: infer Parts } }
  ? Parts
  : undefined;

/** `const` inference keeps `true` from widening, but also makes `default: []` readonly. */
type Writable<T> = { -readonly [K in keyof T]: T[K] extends readonly [] ? never[] : T[K] };

type OwnOptions<E extends Entry> = E[3] extends object ? Writable<E[3]> : None;

type EntryResult<E extends Entry, Shared> =
  PartsOf<E[2]> extends [infer T, unknown, infer Bound]
    ? Result<T, Merge<Bound, Merge<Shared, OwnOptions<E>>>>
    : Infer<E[2]>;

type Results<Entries extends readonly Entry[], Shared> = {
  -readonly [K in keyof Entries]: EntryResult<Entries[K], Shared>;
};

/** What an entry must match, so that it has only the options that its function accepts. */
type Allowed<E extends Entry> =
  PartsOf<E[2]> extends [unknown, infer Own, unknown]
    ? readonly [unknown, unknown, unknown, Exact<NonNullable<E[3]>, EnsureOptions & Own>?]
    : unknown;

/** The entries, checked against `Allowed`. `NoInfer` keeps that check out of the inference. */
type WithExactOptions<Entries extends readonly Entry[]> = {
  [K in keyof Entries]: Entries[K] & NoInfer<Allowed<Extract<Entries[K], Entry>>>;
};

export interface EnsureSeveral {
  <const Entries extends readonly Entry[]>(
    ...entries: WithExactOptions<Entries>
  ): Results<Entries, None>;
  <const Entries extends readonly Entry[], Shared extends EnsureOptions>(
    ...entries: [...WithExactOptions<Entries>, options: Exact<Shared, EnsureOptions>]
  ): Results<Entries, Shared>;
}
