/** Deeper than this, `join` itself runs out of stack. It also ends an array that holds itself. */
const MAX_NESTING = 10_000;

/** Whether `toString` would join all the items of an array or typed array, from any realm. */
export function joinsItems(value: unknown): value is ArrayLike<unknown> {
  const list = value as unknown[];
  return (
    (Array.isArray(value) || (ArrayBuffer.isView(value) && "join" in value)) &&
    (list instanceof Object ? list.toString === [].toString : "toString" in value)
  );
}

/**
 * Whether a value would convert to a number by joining several items, which never spells one. The
 * join can take seconds, or exponential time.
 */
export function joinsSeveral(value: {}): boolean {
  let list: unknown = value;
  for (let depth = 0; depth < MAX_NESTING && joinsItems(list); depth++) {
    if (list.length > 1) return value.valueOf() === value;
    list = list[0];
  }
  return false;
}
