/** `Object.hasOwn`, which Node.js 12 lacks. */
export function hasOwn(object: unknown, key: PropertyKey): boolean {
  return {}.hasOwnProperty.call(object, key);
}

/** Adds an own data property, whatever the object inherits. */
export function define(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, {
    value,
    configurable: true,
    enumerable: true,
    writable: true,
  });
}

/** The same for a plain object. Assignment would reach `__proto__`, a setter or a frozen prototype. */
export function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key in Object.prototype) define(object, key, value);
  else object[key] = value;
}

/** The own enumerable string keys, or `null` where a proxy refuses to list them. */
export function keysOf(object: object): string[] | null {
  try {
    return Object.keys(object);
  } catch {
    return null;
  }
}

const NO_ITEMS: readonly unknown[] = [];

/** Whether an array would read an item that it lacks from its prototypes, where anyone can plant one. */
export function isPlanted(array: unknown[], index: number): boolean {
  return index in NO_ITEMS && !hasOwn(array, index);
}
