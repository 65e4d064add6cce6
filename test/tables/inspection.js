import {
  allOf,
  anyOf,
  builtinTags,
  ensureString,
  getPath,
  hasPath,
  isArguments,
  isAsyncFunction,
  isBlank,
  isBoxed,
  isBuffer,
  isBuiltinTag,
  isClass,
  isCollection,
  isDeepEqual,
  isDefined,
  isDirectInstanceOf,
  isEmpty,
  isFalsy,
  isFile,
  isFloat,
  isGenerator,
  isGeneratorFunction,
  isInfinite,
  isNan,
  isNegative,
  isNil,
  isNull,
  isNumber,
  isNumeric,
  isPositive,
  isPrimitive,
  isPropertyKey,
  isScalar,
  isString,
  isTruthy,
  isUndefined,
  isWindow,
  not,
  tagOf,
  typeOf,
  typesOf,
} from "ensurekit";
import make from "ensurekit/testing/make";
import samples from "ensurekit/testing/samples";
import samplesExcept from "ensurekit/testing/samples-except";
import { calls, mistaken } from "./harness.js";

/** Each case is `[predicate, values that it takes, values that it refuses]`. */
function takes(cases) {
  return cases.map(([is, good, bad]) => [
    () => [good.map(is), bad.map(is)],
    [good.map(() => true), bad.map(() => false)],
    is.name,
  ]);
}

function argumentsOf() {
  return arguments;
}

const tagged = (tag) => ({ [Symbol.toStringTag]: tag });
const DATA = {
  a: [{ b: 0, c: undefined }],
  "d.e": { '"': 1 },
  text: "ab",
  get broken() {
    throw new Error("a");
  },
};

export const inspectionTables = (realm) => ({
  predicates: takes([
    [isNil, [null, undefined], [0, "", NaN]],
    [isNull, [null], [undefined]],
    [isUndefined, [undefined], [null]],
    [isDefined, [null, 0], [undefined]],
    [isPrimitive, [null, 1n, Symbol()], [{}, () => {}, Object(1)]],
    [isScalar, ["", NaN, false], [null, undefined, []]],
    [
      isBoxed,
      [Object(""), Object(0), Object(false), Object(1n), Object(Symbol()), realm.Object(1)],
      [1, tagged("Number"), Object.create(Number.prototype)],
    ],
    [isPropertyKey, ["", 0, Symbol()], [1n, null]],
    [isTruthy, [[], "0"], [0n, NaN, ""]],
    [isFalsy, [0n, NaN, ""], [[], "0"]],
    [
      isEmpty,
      [null, undefined, NaN, "", [], {}, new Map(), new Set()],
      [0, false, " ", [undefined], { a: undefined }, { length: 0 }, new Date(0), () => {}],
    ],
    [isBlank, [null, " \u00a0\n", []], [0, "a", [" "]]],
    [
      isNumeric,
      [1, "1e3", "-.5", " 12 ", "007"],
      ["", " ", "0x10", "1,000", "Infinity", "1e999", NaN, [1], true],
    ],
    [isFloat, [0.5], [1, Infinity, NaN, "0.5"]],
    [isNan, [NaN], ["a", undefined]],
    [isInfinite, [Infinity, -Infinity], [NaN, "Infinity"]],
    [isPositive, [0.1, 1n, Infinity], [0, -0, 0n, NaN, "1"]],
    [isNegative, [-0.1, -1n], [0, -0, "-1"]],
    [isArguments, [argumentsOf()], [[], tagged("Arguments")]],
    [
      isBuffer,
      typeof Buffer === "function" ? [Buffer.from("a")] : [],
      [new Uint8Array(1), { constructor: { isBuffer: () => true } }],
    ],
    [
      isFile,
      [new File([], "a")],
      [new Blob([]), Object.assign(new Blob([]), { name: "a" }), tagged("File")],
    ],
    [isClass, [class {}], [function () {}, Map, { class() {} }.class]],
    [
      isAsyncFunction,
      [async () => {}, async function* () {}],
      [() => {}, (async) => async, Object.assign(() => {}, tagged("AsyncFunction"))],
    ],
    [
      isGeneratorFunction,
      [function* () {}, async function* () {}],
      [async () => {}, (function* () {})()],
    ],
    [
      isGenerator,
      [(function* () {})(), (async function* () {})()],
      [[].values(), tagged("Generator"), function* () {}.prototype],
    ],
    [
      isCollection,
      [[], new Map(), new Set(), new WeakMap(), new WeakSet(), new Uint8Array(1)],
      ["a", {}, new Date(0)],
    ],
    [
      isWindow,
      typeof document === "object" ? [globalThis, realm] : [],
      [tagged("Window"), null, {}],
    ],
    [not(isNil), [0], [null]],
    [allOf(isString, (text) => text.startsWith("a")), ["a"], ["b", 1]],
    [anyOf((value) => value.missing.key, isString), ["a"], [1, null]],
    [(value) => isDirectInstanceOf(value, Error), [new Error("a")], [new TypeError("a"), null]],
  ]),
  "combinators refuse what is no guard": [
    () => not(1),
    () => allOf(isString, ensureString),
    () => anyOf(null),
  ].map((action) => [action, mistaken(/guard/)]),
  "typeOf, typesOf and tags": [
    ...Object.entries({
      undefined: undefined,
      null: null,
      boolean: true,
      number: Infinity,
      nan: NaN,
      "big-int": 1n,
      string: "",
      symbol: Symbol(),
      function: class {},
      array: new realm.Array(),
      "plain-object": tagged("Date"),
      date: new realm.Date(0),
      "invalid-date": new Date(NaN),
      "reg-exp": /a/,
      error: new DOMException("a"),
      promise: Promise.resolve(),
      map: new Map(),
      set: new Set(),
      "weak-map": new WeakMap(),
      "weak-set": new WeakSet(),
      "typed-array": new Int8Array(1),
      "array-buffer": new ArrayBuffer(1),
      url: new URL("a:b"),
      blob: new Blob([]),
      object: Object.create(tagged("Map")),
    }).map(([name, value]) => [() => typeOf(value), name]),
    [() => typesOf(-1.5), ["value", "number", "finite"]],
    [() => typesOf(null), []],
    [
      () => [null, new Map(), tagged("Mine")].map(tagOf),
      ["[object Null]", "[object Map]", "[object Mine]"],
    ],
    [
      () => [builtinTags.Map, builtinTags.MapIterator, builtinTags.IntlLocale],
      [new Map(), new Map().keys(), new Intl.Locale("en")].map(tagOf),
    ],
    [
      () => ["[object URL]", "[object Mine]", "Map", builtinTags].map(isBuiltinTag),
      [true, false, false, false],
    ],
  ],
  "isDeepEqual forgets a pair that a search among entries has refused": [0, 1].flatMap((order) =>
    [0, 1].map((place) => [
      () => {
        const [one, two] = [{ a: 1 }, { a: 2 }];
        const others = order ? [two, { a: 1 }] : [{ a: 1 }, two];
        const lists = [
          [one, new Set([one, { a: 2 }])],
          [two, new Set(others)],
        ];
        return isDeepEqual(...lists.map((list) => (place ? list.reverse() : list)));
      },
      false,
    ]),
  ),
  paths: [
    ...calls(
      (path, options) => [getPath(DATA, path, options), hasPath(DATA, path, options)],
      [
        ["a[0].b", [0, true]],
        ["a.0.b", [0, true]],
        [
          ["a", 0, "b"],
          [0, true],
        ],
        ["a[0].c", [undefined, true]],
        ["a[0].c.d", [undefined, false]],
        ["a[1].b", [undefined, false]],
        ['["d.e"]["\\""]', [1, true]],
        ["['d.e']['\"']", [1, true]],
        ["text.length", [2, true]],
        ["broken.a", [undefined, false]],
        ["a.push.name", ["push", true]],
        ["a.push.name", { own: true }, [undefined, false]],
        ...[
          "__proto__",
          "constructor.name",
          "a.constructor.prototype",
          '["__proto__"].toString',
        ].map((path) => [path, [undefined, false]]),
        [
          ["constructor", "name"],
          ["Object", true],
        ],
      ],
    ),
    [() => getPath(JSON.parse('{"__proto__":{"constructor":1}}'), "__proto__.constructor"), 1],
    [
      () => [getPath(Object.create(Map), "prototype"), getPath(Map, "prototype") === Map.prototype],
      [undefined, true],
    ],
    [() => [getPath(5, []), hasPath(null, []), hasPath(null, "a")], [5, true, false]],
    ...[getPath, hasPath].flatMap((action) =>
      calls(
        (path) => action(null, path),
        [
          ["", /empty key at index 0/],
          ["a..b", /empty key at index 2/],
          ["a.", /empty key/],
          ["a[0", /unclosed "\["/],
          ["a[]", /empty brackets/],
          ["a[b]", /neither an index/],
          ['a["b]', /unclosed quote/],
          ["a]", /closes nothing/],
          ["a[0]b", /missing "\."/],
          [5, /path must be/],
          [[{}], /path must be/],
        ].map(([path, message]) => [path, mistaken(message)]),
      ),
    ),
  ],
  "test data": [
    [() => samples("plain-object")[0] !== samples("plain-object")[0], true],
    [() => samplesExcept(["string", "number"]).some(anyOf(isString, isNumber)), false],
    [() => make("array", { seed: "a", minLength: 3 }), make("array", { seed: "a", minLength: 3 })],
    [() => new Set([1, 2, 3, 4, 5].map((seed) => make("integer", { seed }))).size, 5],
    ...[() => samples("text"), () => samplesExcept("toString"), () => make("toString")].map(
      (action) => [action, mistaken(/type must be/)],
    ),
    [() => make("integer", { min: 2, max: 1 }), mistaken(/min/)],
    [() => make("integer", { min: 0.2, max: 0.8 }), mistaken(/No integer/)],
  ],
});
