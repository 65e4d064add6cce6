import { isValue } from "../value/is.js";

/**
 * Whether the value is `null` or `undefined`.
 *
 * @example
 * isNil(undefined); // true
 * isNil(0); // false
 */
export function isNil(value: unknown): value is null | undefined {
  return !isValue(value);
}

export default isNil;
