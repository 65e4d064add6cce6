/**
 * Adds an own data property. Assignment would reach `__proto__`, a setter or a frozen prototype.
 */
export function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(object, key, {
      value,
      configurable: true,
      enumerable: true,
      writable: true,
    });
  } else {
    object[key] = value;
  }
}

/** The own enumerable string keys, or `null` where a proxy refuses to list them. */
export function keysOf(object: object): string[] | null {
  try {
    return Object.keys(object);
  } catch {
    return null;
  }
}
