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

/** Holds each entry's options to those that its function has. */
type Strictly<Entries extends readonly Entry[]> = {
  [K in keyof Entries]: PartsOf<Entries[K][2]> extends [unknown, infer Own, unknown]
    ? Entries[K] extends readonly [unknown, unknown, unknown, infer Given extends object]
      ? Given extends Exact<Given, EnsureOptions & Own> & EnsureOptions & Own
        ? Entries[K]
        : never
      : Entries[K]
    : Entries[K];
};

export interface EnsureSeveral {
  <const Entries extends readonly Entry[]>(
    ...entries: Entries extends Strictly<Entries> ? Entries : Strictly<Entries>
  ): Results<Entries, None>;
  <const Entries extends readonly Entry[], Shared extends EnsureOptions>(
    ...entries: [...Entries, options: Exact<Shared, EnsureOptions>]
  ): Entries extends Strictly<Entries> ? Results<Entries, Shared> : never;
}
