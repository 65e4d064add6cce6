/**
 * Whether the value is `undefined`.
 *
 * @example
 * isUndefined(undefined); // true
 * isUndefined(null); // false
 */
export function isUndefined(value: unknown): value is undefined {
  return value === undefined;
}

export default isUndefined;
