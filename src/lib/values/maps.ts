/** The map that another holds under a key. It is added where there is none. */
export function mapAt<T = unknown>(maps: Map<unknown, unknown>, key: unknown): Map<unknown, T> {
  let map = maps.get(key) as Map<unknown, T> | undefined;
  if (!map) maps.set(key, (map = new Map()));
  return map;
}
