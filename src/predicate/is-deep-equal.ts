import { areEqual } from "./private/equal.js";

/**
 * Checks whether two values have the same prototypes and contents, to any depth. It follows
 * Node.js's `isDeepStrictEqual`, and like that, it cannot see `#private` fields.
 *
 * @example
 * isDeepEqual({ a: new Set([[1]]) }, { a: new Set([[1]]) }); // true
 * isDeepEqual([1], ["1"]); // false
 */
export function isDeepEqual(first: unknown, second: unknown): boolean {
  try {
    return areEqual(first, second);
  } catch {
    return false;
  }
}

export default isDeepEqual;
