import { isIterable } from "../iterable/is.js";
import { MAX_ITEMS } from "../lib/limits.js";
import { isPlainObject } from "../plain-object/is.js";
import { isMap } from "./is.js";

/**
 * Converts an iterable of pairs or a plain object to a Map, or returns `null`.
 *
 * @example
 * coerceMap({ a: 1 }); // new Map([["a", 1]])
 * coerceMap([1, 2]); // null
 */
export function coerceMap(value: unknown): Map<unknown, unknown> | null {
  if (isMap(value)) return value;
  try {
    if (!isIterable(value)) return isPlainObject(value) ? new Map(Object.entries(value)) : null;
    const map = new Map<unknown, unknown>();
    let room = Array.isArray(value) ? Infinity : MAX_ITEMS;
    for (const pair of value) {
      if (room-- === 0 || !Array.isArray(pair) || pair.length !== 2) return null;
      map.set(pair[0], pair[1]);
    }
    return map;
  } catch {
    return null;
  }
}

export default coerceMap;
