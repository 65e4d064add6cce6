/**
 * Gives the value, and `null` for `undefined`.
 *
 * @example
 * coerceValue(0); // 0
 * coerceValue(undefined); // null
 */
export function coerceValue<V>(value: V): NonNullable<V> | null {
  return value ?? null;
}

export default coerceValue;
