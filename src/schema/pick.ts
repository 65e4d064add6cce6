import type { Derived, FieldKey } from "../lib/types/derived.js";
import type { Shape } from "../lib/types/schema.js";
import { select } from "./private/derive.js";

/**
 * A shape with only the named fields of another. It keeps the rules of the base, such as `strict`,
 * `unknownKeys` and `redact`, but no default of the whole.
 *
 * @example
 * pick(shape({ id: ensureInteger, hash: ensureString }), ["id"])({ id: 1, hash: "x" }); // { id: 1 }
 */
export function pick<T, F, Bound, const Key extends FieldKey<F>>(
  base: Shape<T, F, Bound>,
  keys: readonly Key[],
): Derived<Pick<F, Key & keyof F>, Bound> {
  return select(base, keys, true);
}

export default pick;
