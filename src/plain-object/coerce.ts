import { MAX_ITEMS } from "../lib/limits.js";
import type { PlainObject } from "../lib/types/values.js";
import { setOwn } from "../lib/values/properties.js";
import { isMap } from "../map/is.js";
import { isPlainObject } from "./is.js";

/**
 * Returns a plain object unchanged, converts a Map whose keys are all strings, or returns `null`.
 *
 * @example
 * coercePlainObject(new Map([["a", 1]])); // { a: 1 }
 * coercePlainObject([]); // null
 */
export function coercePlainObject(value: unknown): PlainObject | null {
  if (isPlainObject(value)) return value;
  if (!isMap(value)) return null;
  try {
    const object: PlainObject = {};
    let room = MAX_ITEMS;
    for (const [key, item] of value) {
      if (room-- === 0 || typeof key !== "string") return null;
      setOwn(object, key, item);
    }
    return object;
  } catch {
    return null;
  }
}

export default coercePlainObject;
