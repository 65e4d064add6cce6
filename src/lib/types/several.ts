import type { EnsureOptions } from "./options.js";
import type { Exact, Infer, Merge, None, Result } from "./result.js";

type Entry = readonly [
  name: string,
  value: unknown,
  ensure: (value: never, options: never) => unknown,
  options?: object | undefined,
];

/** The arguments of an ensure function's type. */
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

/** An entry whose options are those that its function has. */
type Allowed<E extends Entry> =
  PartsOf<E[2]> extends [unknown, infer Own, unknown]
    ? readonly [unknown, unknown, unknown, Exact<NonNullable<E[3]>, EnsureOptions & Own>?]
    : unknown;

/** The entries, inferred from the left side and held to the right. */
type Strictly<Entries extends readonly Entry[]> = {
  [K in keyof Entries]: Entries[K] & NoInfer<Allowed<Extract<Entries[K], Entry>>>;
};

export interface EnsureSeveral {
  <const Entries extends readonly Entry[]>(...entries: Strictly<Entries>): Results<Entries, None>;
  <const Entries extends readonly Entry[], Shared extends EnsureOptions>(
    ...entries: [...Strictly<Entries>, options: Exact<Shared, EnsureOptions>]
  ): Results<Entries, Shared>;
}
