/**
 * What `Object.prototype.toString` gives, or the tag of a bare object or function where that
 * throws. A value can choose its tag: to know what it is, use `typeOf`.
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
