/**
 * A regular expression that matches its parts in a row, so that a long one can be built from named
 * parts. They must all have the same flags.
 */
export function joinPatterns(parts: readonly RegExp[]): RegExp {
  return new RegExp(parts.map(({ source }) => source).join(""), parts[0]!.flags);
}
