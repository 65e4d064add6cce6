import type { Derived, FieldKey } from "../lib/types/derived.js";
import type { Shape } from "../lib/types/schema.js";
import { select } from "./private/derive.js";

/**
 * Makes a shape without the named fields. It keeps the base's options, such as `strict`,
 * `unknownKeys` and `redact`, but not a default for the whole object.
 *
 * Under `unknownKeys: "keep"`, an omitted key is still copied to the result, unchecked.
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
