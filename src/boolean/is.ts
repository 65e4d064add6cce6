/**
 * Whether the value is `true` or `false`.
 *
 * @example
 * isBoolean(false); // true
 * isBoolean(0); // false
 */
export function isBoolean(value: unknown): value is boolean {
  return typeof value === "boolean";
}

export default isBoolean;
