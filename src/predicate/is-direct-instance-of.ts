import type { Marked } from "../lib/types/guard.js";
import { isObject } from "../object/is.js";

/**
 * Checks whether the value is an instance of the class itself, and not of a subclass.
 *
 * @example
 * isDirectInstanceOf(new Error("a"), Error); // true
 * isDirectInstanceOf(new TypeError("a"), Error); // false
 */
export function isDirectInstanceOf<T>(
  value: unknown,
  Class: abstract new (...args: never) => T,
): value is Marked<T> {
  try {
    return isObject(value) && Object.getPrototypeOf(value) === Class.prototype;
  } catch {
    return false;
  }
}

export default isDirectInstanceOf;
