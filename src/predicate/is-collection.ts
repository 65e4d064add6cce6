import { isArray } from "../array/is.js";
import type { PartialGuard } from "../lib/types/guard.js";
import { isMap } from "../map/is.js";
import { isPlainObject } from "../plain-object/is.js";
import { isSet } from "../set/is.js";
import { isTypedArray } from "../typed-array/is.js";

/**
 * Whether the value is an array, a typed array, a plain object, a Map or a Set.
 *
 * @example
 * isCollection(new Map()); // true
 * isCollection("ab"); // false
 */
export const isCollection = ((value: unknown): boolean => {
  return (
    isArray(value) || isPlainObject(value) || isMap(value) || isSet(value) || isTypedArray(value)
  );
}) as PartialGuard<object>;

export default isCollection;
