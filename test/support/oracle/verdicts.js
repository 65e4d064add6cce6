/* What the oracle says of a value. */

/** Thrown for a case that the oracle is too simple for, which is then left out. */
export class Unsettled extends Error {}

export const taken = (value, converts = false) => ({ ok: true, value, converts });

/** An issue is its code, and then its path. */
export const refusal = (code) => ({ ok: false, issues: [[code]], isMissing: code === "missing" });

/** Of a container, from the `[key, verdict]` of each part. `make` gets the entries of the good ones. */
export function together(parts, make, converts = false) {
  const good = parts.filter(([, { ok }]) => ok).map(([key, { value }]) => [key, value]);
  const issues = parts.flatMap(([key, part]) =>
    (part.issues ?? []).map(([code, ...path]) => [code, key, ...path]),
  );
  if (issues.length) return { ok: false, issues, good };
  return taken(make(good), converts || parts.some(([, part]) => part.converts));
}
