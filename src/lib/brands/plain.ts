import { hasOwn } from "../values/properties.js";

/** The one definition of a plain object. It may throw for a hostile proxy. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || !value) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return (
    (prototype === Object.prototype ||
      !prototype ||
      // Another realm's Object.prototype. `instanceof` is the quickest way to rule out this realm's
      // classes.
      (!(prototype instanceof Object) && hasOwn(prototype, "isPrototypeOf"))) &&
    // Math, JSON, arguments and module namespaces show in the tag. A tag that a literal spells out
    // is enumerable, and so is data like any other key.
    ({}.toString.call(value) === "[object Object]" ||
      {}.propertyIsEnumerable.call(value, Symbol.toStringTag)) &&
    value.constructor?.prototype !== value
  );
}

export function isEmptyObject(value: unknown): boolean {
  return isPlain(value) && !Object.keys(value).length;
}
