/**
 * Whether an object is the `prototype` of its own constructor. It may throw for a hostile proxy.
 */
export function isPrototypeObject(value: object): boolean {
  return value.constructor?.prototype === value;
}

/** No real chain is this long, but a proxy can make up an endless one. */
const MAX_CHAIN = 1000;

/** The first object above `value` in its prototype chain that passes the test. */
export function findPrototype(
  value: object,
  test: (prototype: object) => boolean,
): object | undefined {
  for (let step = 0; step < MAX_CHAIN && (value = Object.getPrototypeOf(value)); step++) {
    if (test(value)) return value;
  }
}

/** The prototype of a class of that name, from any realm, that `value` inherits from. */
export function findClass(value: object, name: string): object | undefined {
  return findPrototype(
    value,
    (prototype) => isPrototypeObject(prototype) && prototype.constructor.name === name,
  );
}
