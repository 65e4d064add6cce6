/**
 * Returns the value, or `null` in place of `undefined`.
 *
 * @example
 * coerceValue(0); // 0
 * coerceValue(undefined); // null
 */
export function coerceValue<V>(value: V): NonNullable<V> | null {
  return value ?? null;
}

export default coerceValue;
