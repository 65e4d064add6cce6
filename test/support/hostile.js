import vm from "node:vm";

export const foreign = (code) => vm.runInNewContext(code);

export function revoked(target = {}) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

export function boom() {
  throw new RangeError("boom");
}

/** `leaf` under 2^depth paths. */
export function sharedNesting(depth, leaf = [1]) {
  let array = leaf;
  for (let level = 0; level < depth; level++) array = [array, array];
  return array;
}

const TRAPS = ["get", "has", "getPrototypeOf", "ownKeys", "getOwnPropertyDescriptor"];
const KEYS = [
  "length",
  "size",
  "constructor",
  "then",
  "toString",
  "valueOf",
  "message",
  "0",
  "a",
  Symbol.iterator,
  Symbol.toStringTag,
  Symbol.toPrimitive,
];

/** Values that throw, or never end, when they are looked at. */
export function hostileValues() {
  const targets = () => [{ a: 1 }, [1], () => {}, new Map([[1, 2]]), new Date(0), new Error("a")];
  const endless = new Proxy({}, { getPrototypeOf: () => endless, get: () => () => 1 });
  const throwing = (target, key) => {
    Reflect.defineProperty(target, key, { get: boom, enumerable: true });
    return target;
  };
  const cyclic = [1];
  cyclic.push(cyclic);
  return [
    ...targets().map(revoked),
    ...TRAPS.flatMap((trap) => targets().map((target) => new Proxy(target, { [trap]: boom }))),
    ...KEYS.flatMap((key) => targets().map((target) => throwing(target, key))),
    endless,
    cyclic,
    sharedNesting(64),
    [sharedNesting(200)],
    Object.assign([], { length: 2 ** 32 - 1 }),
    { length: 2 ** 40 },
    { toString: boom, valueOf: boom },
    { toString: () => ({}), valueOf: () => ({}) },
    { [Symbol.iterator]: boom },
    { [Symbol.iterator]: () => 5 },
    { [Symbol.iterator]: () => ({ next: boom }) },
    { [Symbol.iterator]: () => ({ next: () => null }) },
    [revoked()],
    { a: revoked() },
    [Symbol("a")],
  ];
}
