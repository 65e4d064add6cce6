/**
 * Returns the value's `Object.prototype.toString` tag. If reading it throws, the result is the tag
 * of a bare object or function. A value can fake its tag, so use `typeOf` to learn what it is.
 *
 * @example
 * tagOf(new Map()); // "[object Map]"
 */
export function tagOf(value: unknown): `[object ${string}]` {
  try {
    return {}.toString.call(value) as `[object ${string}]`;
  } catch {
    return typeof value === "function" ? "[object Function]" : "[object Object]";
  }
}

export default tagOf;
