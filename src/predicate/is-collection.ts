import { isArray } from "../array/is.js";
import { attachDef } from "../lib/arguments/guard-def.js";
import type { PartialGuard } from "../lib/types/guard.js";
import { isMap } from "../map/is.js";
import { isSet } from "../set/is.js";
import { isTypedArray } from "../typed-array/is.js";
import { isWeakMap } from "../weak-map/is.js";
import { isWeakSet } from "../weak-set/is.js";

/**
 * Checks whether the value is an array, a typed array, a Map, a Set, a WeakMap or a WeakSet.
 *
 * @example
 * isCollection(new Map()); // true
 * isCollection("ab"); // false
 */
export const isCollection = ((value: unknown): boolean => {
  return [isArray, isTypedArray, isMap, isSet, isWeakMap, isWeakSet].some((is) => is(value));
}) as PartialGuard<object>;

attachDef(isCollection, { id: "collection", name: "a collection" });

export default isCollection;
