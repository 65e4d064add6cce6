import * as kit from "ensurekit";
import {
  check,
  coerceArray,
  coerceIterable,
  coerceMap,
  coercePlainObject,
  coercePromise,
  coerceSet,
  coerceUrl,
  ensureArray,
  ensureBoolean,
  ensureDate,
  ensureMap,
  ensureUrl,
  isArray,
  isArrayBuffer,
  isBlob,
  isDate,
  isError,
  isMap,
  isPromise,
  isRegExp,
  isSet,
  isTypedArray,
  isUint8Array,
  isUrl,
  isWeakMap,
  isWeakSet,
  typeOf,
} from "ensurekit";
import { make } from "ensurekit/testing/make";
import { samples } from "ensurekit/testing/samples";
import { samplesExcept } from "ensurekit/testing/samples-except";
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

const NAMES =
  "value object plain-object string number finite integer safe-integer natural-number array-length time-value big-int boolean symbol array-like array iterable async-iterable set map weak-set weak-map typed-array uint8-array array-buffer date function constructor plain-function reg-exp thenable promise error prototype url blob".split(
    " ",
  );

function verb(name, type) {
  return kit[name + type.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase())];
}

/** Every sample against every check. */
function crossRows(type) {
  const [is, coerce, ensure] = ["is", "coerce", "ensure"].map((name) => verb(name, type));
  const shown = (values) => values.map(kit.toShortString);
  const changed = (action) =>
    shown(samples(type).filter((value) => action(value) !== value && !Number.isNaN(value)));
  const takes = (value) => check(value, ensure, { strict: true }).ok;
  // As an item, a value is tested by the walk itself, or by generated code.
  const lists = [
    kit.arrayOf(ensure, { strict: true }),
    kit.compile(kit.arrayOf(ensure, { strict: true })),
  ];
  const asItem = lists.flatMap((list) => [
    (value) => check([value], list).ok,
    (value) => list.is([value]),
  ]);
  const others = () => [
    ...samplesExcept(type),
    ...[-1, -0.5, 0.5, 2 ** 53, -Infinity, NaN].filter((value) => !is(value)),
  ];
  return [
    ...asItem.flatMap((test) => [
      [
        () => shown(samples(type).filter((value) => !test(value))),
        [],
        `an item of ${type} refuses`,
      ],
      [() => shown(others().filter(test)), [], `an item of ${type} takes`],
    ]),
    [() => samples(type).length > 0, true, `${type} has samples`],
    [() => shown(samples(type).filter((value) => !is(value))), [], `${type}/is refuses`],
    [() => shown(samplesExcept(type).filter(is)), [], `${type}/is takes`],
    [() => changed(coerce), [], `${type}/coerce changes`],
    [() => changed(ensure), [], `${type}/ensure changes`],
    [() => shown(samples(type).filter((value) => !takes(value))), [], `strict ${type} refuses`],
    [() => shown(samplesExcept(type).filter(takes)), [], `strict ${type} takes`],
    [() => [1, 2, 3].every((seed) => is(make(type, { seed }))), true, `make ${type}`],
  ];
}

export default (realm) => ({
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
  "every sample against every type": NAMES.flatMap(crossRows),
  "coerce to a container": [
    ...calls(coerceArray, [
      [new Set([1]), [1]],
      [{ length: 2, 0: "a" }, ["a", undefined]],
      [[1].values(), [1]],
      ["ab", null],
      [Object("ab"), null],
      [{}, null],
      [5, null],
    ]),
    ...calls(coerceSet, [
      [[1, 1], new Set([1])],
      [{ length: 1, 0: 2 }, new Set([2])],
      ["ab", null],
    ]),
    ...calls(coerceIterable, [
      [{ length: 1, 0: 2 }, [2]],
      ["ab", null],
      [{}, null],
    ]),
    ...calls(coerceMap, [
      [[[1, 2]], new Map([[1, 2]])],
      [{ a: 1 }, new Map([["a", 1]])],
      [["ab"], null],
      [[[1]], null],
      [[[1, 2, 3]], null],
      ["", null],
    ]),
    ...calls(coercePlainObject, [
      [new Map([["__proto__", 1]]), JSON.parse('{"__proto__":1}')],
      [new Map([[1, 1]]), null],
      [[], null],
    ]),
    [() => isPromise(coercePromise(samples("thenable")[0])), true],
    ...calls(coerceUrl, [
      ["https://a.example/é", new URL("https://a.example/%C3%A9")],
      ["/a", null],
      ["", null],
    ]),
  ],
  "ensure never converts an object type": [
    [() => ensureDate(5), refused("type", "5 is not a date")],
    [() => ensureArray(new Set()), refused("type")],
    [() => ensureUrl("https://example.com"), refused("type")],
    [() => ensureMap({}), refused("type")],
    [() => ensureBoolean("0"), false],
  ],
});
