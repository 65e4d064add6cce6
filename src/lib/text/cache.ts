/**
 * Enough for the zones and locales of any program. The limit is needed because a request can name
 * any number of them.
 */
const MAX_ENTRIES = 128;

/**
 * Caches the results of `make`, because `Intl` objects are slow to build. When the cache is full,
 * the oldest is dropped.
 */
export function cached<T>(make: (key: string) => T): (key: string) => T {
  const entries = new Map<string, T>();
  return (key) => {
    let entry = entries.get(key);
    if (entry === undefined) {
      entry = make(key);
      if (entry === undefined) return entry;
      if (entries.size === MAX_ENTRIES) entries.delete(entries.keys().next().value!);
      entries.set(key, entry);
    }
    return entry;
  };
}
