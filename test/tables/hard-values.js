import {
  coerceString,
  ensureBigInt,
  ensureDate,
  ensureInteger,
  ensureNumber,
  ensureString,
  isArray,
  isArrayBuffer,
  isBlob,
  isConstructor,
  isDate,
  isError,
  isMap,
  isPlainFunction,
  isPlainObject,
  isPromise,
  isRegExp,
  isSet,
  isTypedArray,
  isUint8Array,
  isUrl,
  isWeakMap,
  isWeakSet,
  toShortString,
  typeOf,
} from "ensurekit";
import { calls, refused } from "./harness.js";

/** A proxy that keeps a built-in working, as reactive frameworks make them. */
function standIn(target) {
  return new Proxy(target, {
    get: (_, key) =>
      typeof target[key] === "function" && key !== "constructor"
        ? target[key].bind(target)
        : target[key],
  });
}

/** Each built-in's guard, class name, and arguments for its constructor. */
const BUILT_INS = [
  [isMap, "Map"],
  [isSet, "Set"],
  [isWeakMap, "WeakMap"],
  [isWeakSet, "WeakSet"],
  [isDate, "Date", 0],
  [isRegExp, "RegExp", "a"],
  [isError, "Error", "a"],
  [isPromise, "Promise", () => {}],
  [isArrayBuffer, "ArrayBuffer", 1],
  [isTypedArray, "Uint8Array", 1],
  [isUint8Array, "Uint8Array", 1],
  [isUrl, "URL", "https://example.com"],
  [isBlob, "Blob", []],
];

/** An object with the tag and all the members of the real one, which work. */
function lookAlike(real, name) {
  const fake = { [Symbol.toStringTag]: name };
  for (let holder = real; Object.getPrototypeOf(holder); holder = Object.getPrototypeOf(holder)) {
    for (const key of Object.getOwnPropertyNames(holder))
      if (key !== "constructor") fake[key] = standIn(real)[key];
  }
  return fake;
}

function replacing(name, replacement, action) {
  const original = Object.getOwnPropertyDescriptor(globalThis, name);
  Object.defineProperty(globalThis, name, {
    value: replacement,
    configurable: true,
    writable: true,
  });
  try {
    return action();
  } finally {
    Object.defineProperty(globalThis, name, original);
  }
}

function builtInRows(realm, [is, name, ...args]) {
  const Class = globalThis[name];
  const make = (Maker = Class) => new Maker(...args);
  const cases = {
    "the real one": [make, true],
    // A context of node:vm has no web platform classes.
    "another realm's": [() => make(realm[name] ?? Class), true],
    "a subclass with its own tag": [
      () =>
        Object.defineProperty(make(class extends Class {}), Symbol.toStringTag, { value: "Own" }),
      true,
    ],
    "a working proxy": [() => standIn(make()), true],
    "a look-alike": [() => lookAlike(make(), name), false],
    "an heir of a look-alike": [() => Object.create(lookAlike(make(), name)), false],
    "a bare heir": [() => Object.create(Class.prototype), false],
    "the prototype": [() => Class.prototype, false],
    "a subclass's prototype": [() => class extends Class {}.prototype, false],
  };
  const real = make();
  return [
    ...Object.entries(cases).map(([label, [value, expected]]) => [
      () => is(value()),
      expected,
      `${name}: ${label}`,
    ]),
    [
      () => replacing(name, class {}, () => is(real)),
      true,
      `${name}: after the global was replaced`,
    ],
  ];
}

function argumentsOf() {
  return arguments;
}

function nested(depth) {
  return depth ? Array(2).fill(nested(depth - 1)) : [1];
}

export const hardValueTables = (realm) => ({
  "built-ins are known by what they are": [
    ...BUILT_INS.flatMap((row) => builtInRows(realm, row)),
    ...[new Map(), new Set(), new Date(0), /a/, Promise.resolve()].map((target) => [
      () => typeOf(new Proxy(target, {})),
      "object",
    ]),
    [() => isError(new DOMException("")), true],
    [() => isArray(new realm.Array()), true],
    [() => isDate(standIn(new Date(5)), { min: 5, max: 5 }), true],
    [() => isTypedArray(new DataView(new ArrayBuffer(1))), false],
    [
      () =>
        replacing(
          "Promise",
          class Zoned {
            then() {}
            catch() {}
          },
          () => isPromise(new Promise()),
        ),
      true,
    ],
  ],
  "plain objects": [
    ...[
      new realm.Object(),
      realm.Object.create(null),
      { constructor: Map, valueOf: 1, toString: null, isPrototypeOf: 1 },
    ].map((value) => [() => isPlainObject(value), true]),
    ...[
      Math,
      JSON,
      Reflect,
      realm.Math,
      realm.Object.prototype,
      argumentsOf(),
      Object.create(Object.create(null)),
      new (class extends Object {})(),
    ].map((value, index) => [() => isPlainObject(value), false, `value ${index}`]),
    [() => coerceString(new realm.Object()), null],
    [() => coerceString(new realm.Array(1, 2)), "1,2"],
    [() => coerceString({ toString: () => "[object Object]" }), "[object Object]"],
  ],
  functions: [
    ...calls(isConstructor, [
      [function* () {}, false],
      [async function () {}, false],
      [() => {}, false],
      [{ method() {} }.method, false],
      [Math.max, false],
      [function () {}.bind(null), true],
      [
        class {
          static length() {}
        },
        true,
      ],
    ]),
    [
      () => {
        const log = [];
        function Logged() {
          log.push("called");
        }
        return [
          isConstructor(Logged),
          isConstructor(new Proxy(Logged, { construct: Logged })),
          ...log,
        ];
      },
      [true, true],
    ],
    ...calls(isPlainFunction, [
      [{ class() {} }.class, true],
      [{ classify() {} }.classify, true],
      [
        class {
          static toString = () => "a";
        },
        false,
      ],
    ]),
  ],
  "a value in a message": [
    ...calls(toShortString, [
      ["", '""'],
      [[], "[]"],
      [[[]], "[…]"],
      ["a\n\t\0\x1b\x7f\x85\u2028\u202e", "a\\n\\t\\u0000\\u001b\\u007f\\u0085\\u2028\\u202e"],
      ["a".repeat(100), "a".repeat(100)],
      ["a".repeat(101), `${"a".repeat(99)}…`],
      [[1, [2, null]], "1,2,"],
      [new realm.Array(1, 2), "1,2"],
      [Symbol("a"), "Symbol(a)"],
      ...[{ toString: () => 5 }, { toString: () => undefined }, Object.create(null)].map(
        (value) => [value, "<Non-coercible to string value>"],
      ),
    ]),
    [() => toShortString("\n".repeat(99)).length, 100],
    [() => toShortString(nested(64)), `${"1,".repeat(49)}1…`],
    [() => toShortString(new Uint8Array(10_000_000)), `${"0,".repeat(49)}0…`],
    [() => toShortString(1n << 10_000_000n), "<Non-coercible to string value>"],
    ...[ensureString, ensureNumber, ensureInteger, ensureBigInt, ensureDate].map((action) => [
      () => action(nested(64)),
      refused("type", /^1,1,1/),
    ]),
    [
      () => {
        const read = [];
        toShortString(
          new Proxy(Object.assign([], { length: 10_000_000 }), {
            get: (target, key) => (read.push(key), target[key]),
          }),
        );
        return read.length < 300;
      },
      true,
    ],
  ],
});
