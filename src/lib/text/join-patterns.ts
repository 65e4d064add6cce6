/** A regular expression that matches its parts in a row. It lets a long one be built from named parts. */
export function joinPatterns(parts: readonly RegExp[], flags?: string): RegExp {
  return new RegExp(parts.map(({ source }) => source).join(""), flags);
}
