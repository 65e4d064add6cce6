/** Enough for every zone or locale that one program uses. Requests may name any number of them. */
const MAX_ENTRIES = 128;

/**
 * Keeps what `make` gives for each key, since `Intl` objects are slow to build. The oldest goes
 * first.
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
