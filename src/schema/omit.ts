import type { Derived, FieldKey } from "../lib/types/derived.js";
import type { Shape } from "../lib/types/schema.js";
import { select } from "./private/derive.js";

/**
 * A shape without the named fields of another. It keeps the rules of the base, such as `strict`,
 * `unknownKeys` and `redact`, but no default of the whole.
 *
 * @example
 * omit(shape({ id: ensureInteger, hash: ensureString }), ["hash"])({ id: 1, hash: "x" }); // { id: 1 }
 */
export function omit<T, F, Bound, const Key extends FieldKey<F>>(
  base: Shape<T, F, Bound>,
  keys: readonly Key[],
): Derived<Omit<F, Key>, Bound> {
  return select(base, keys, false);
}

export default omit;
