import { MAX_ITEMS } from "../limits.js";

/**
 * How many items `join` would visit. Arrays nested by shared reference make that exponential in
 * their size, so each is counted once. As in `join`, an array inside itself counts as nothing.
 */
export function joinedSize(array: unknown[], sizes?: Map<unknown, number>): number {
  let size = array.length;
  for (let index = 0; index < array.length && size <= MAX_ITEMS; index++) {
    const item = array[index];
    if (Array.isArray(item)) {
      sizes ??= new Map();
      if (!sizes.has(item)) sizes.set(item, joinedSize(item, sizes.set(item, 0)));
      size += sizes.get(item)!;
    }
  }
  return size;
}
