import type { Derived, FieldKey } from "../lib/types/derived.js";
import type { Shape } from "../lib/types/schema.js";
import { select } from "./private/derive.js";

/**
 * Makes a shape with only the named fields. It keeps the base's options, such as `strict`,
 * `unknownKeys` and `redact`, but not a default for the whole object.
 *
 * Under `unknownKeys: "keep"`, the other keys are still copied to the result, unchecked.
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
