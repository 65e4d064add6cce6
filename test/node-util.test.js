/* Node.js's own checks as an oracle. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect, isDeepStrictEqual, types } from "node:util";
import {
  isArguments,
  isArrayBuffer,
  isAsyncFunction,
  isBoxed,
  isBuffer,
  isDate,
  isDeepEqual,
  isError,
  isGenerator,
  isGeneratorFunction,
  isMap,
  isPromise,
  isRegExp,
  isSet,
  isTypedArray,
  isUint8Array,
  isWeakMap,
  isWeakSet,
} from "ensurekit";
import samples from "ensurekit/testing/samples";
import fc from "fast-check";
import { anything } from "./support/arbitraries.js";
import { foreign } from "./support/hostile.js";
import { runs } from "./support/outcome.js";

const SAME_MEANING = [
  [isBoxed, types.isBoxedPrimitive],
  [isArguments, types.isArgumentsObject],
  [isAsyncFunction, types.isAsyncFunction],
  [isGeneratorFunction, types.isGeneratorFunction],
  [isGenerator, types.isGeneratorObject],
  [isBuffer, (value) => Buffer.isBuffer(value)],
  [isMap, types.isMap],
  [isSet, types.isSet],
  [isWeakMap, types.isWeakMap],
  [isWeakSet, types.isWeakSet],
  [isPromise, types.isPromise],
  [isRegExp, types.isRegExp],
  [isError, types.isNativeError],
  [isTypedArray, types.isTypedArray],
  [isUint8Array, types.isUint8Array],
  [isArrayBuffer, types.isArrayBuffer],
  [isDate, (value) => types.isDate(value) && !Number.isNaN(+value)],
];

test("predicates agree with util.types", () => {
  const more = `[async function* () {}, (async () => {}).bind(), function* () {}.bind(), (function* () {})(), Object(1n), Object(Symbol()),
    new SharedArrayBuffer(1), new Uint8Array(1), (function () { return arguments; })(), new WeakMap(), Promise.resolve(), /a/, new Error(),
    Object.assign(Object(1), { [Symbol.toStringTag]: "Own" }), { async *method() {} }.method]`;
  for (const value of [null, Buffer.from("a"), ...samples("value"), ...foreign(more)]) {
    for (const [ours, theirs] of SAME_MEANING)
      assert.equal(ours(value), theirs(value), `${theirs.name} ${inspect(value)}`);
  }
});

test("isDeepEqual agrees with isDeepStrictEqual on random values", () => {
  const small = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(0, -0, NaN, "", null, undefined),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.array(tie("value"), { maxLength: 2 }).map((items) => new Set(items)),
      fc
        .array(fc.tuple(tie("value"), tie("value")), { maxLength: 2 })
        .map((entries) => new Map(entries)),
      fc.dictionary(fc.constantFrom("a", "b"), tie("value"), { maxKeys: 2 }),
    ),
  })).value;
  // Node.js 20 holds two invalid dates to differ, and later versions hold them equal.
  const valid = anything.filter(
    (value) => !inspect(value, { depth: null }).includes("Invalid Date"),
  );
  fc.assert(
    fc.property(
      fc.oneof(
        fc.tuple(small, small),
        fc.clone(small, 2),
        fc.clone(valid, 2),
        fc.tuple(valid, valid),
      ),
      ([first, second]) => {
        assert.equal(isDeepEqual(first, second), isDeepStrictEqual(first, second));
      },
    ),
    runs(3000),
  );
});

test("isDeepEqual agrees with isDeepStrictEqual on each pair of hard values", () => {
  const symbol = Symbol("a");
  const loop = (container, add) => (add(container, container), container);
  const values = () => [
    ...[
      [],
      [undefined],
      Array(1),
      Object.assign([], { a: 1 }),
      {},
      Object.create(null),
      new (class extends Object {})(),
      { [symbol]: 1 },
      { [symbol]: 2 },
      foreign("({})"),
    ],
    ...[
      new Date(0),
      new Date(1),
      /a/,
      /a/g,
      Object.assign(/a/g, { lastIndex: 1 }),
      Object(1),
      Object(2),
      Object("a"),
      Object(1n),
    ],
    ...[
      new Error("a"),
      new Error("b"),
      new TypeError("a"),
      new Error("a", { cause: [1] }),
      new Error("a", { cause: [2] }),
      new AggregateError([1], "a"),
      new AggregateError([2], "a"),
    ],
    ...[
      new Uint8Array([1]),
      new Uint8Array([2]),
      Buffer.from([1]),
      new Float64Array([0]),
      new Float64Array([-0]),
      new Float64Array([NaN]),
      new ArrayBuffer(1),
      new ArrayBuffer(2),
      new DataView(new ArrayBuffer(1)),
    ],
    ...[
      new Set([[1], [2]]),
      new Set([[2], [1]]),
      new Set([[1], [1]]),
      new Map([
        [[1], 1],
        [[1], 2],
      ]),
      new Map([
        [[1], 2],
        [[1], 1],
      ]),
      new Map([[1, undefined]]),
      new Map([[2, undefined]]),
    ],
    ...[
      loop({}, (self) => (self.a = self)),
      loop([], (self) => self.push(self)),
      loop(new Set(), (self) => self.add(self)),
      loop(new Map(), (self) => self.set(self, self)),
    ],
    ...[new URL("https://a.example"), new URL("https://b.example"), () => {}],
  ];
  for (const first of values()) {
    for (const second of values())
      assert.equal(
        isDeepEqual(first, second),
        isDeepStrictEqual(first, second),
        inspect([first, second]),
      );
  }
});

test("isDeepEqual compares large typed arrays by their bytes", () => {
  const bytes = (last) => new Uint8Array(5_000_000).fill(last, -1);
  assert.deepEqual(
    [isDeepEqual(bytes(1), bytes(1)), isDeepEqual(bytes(1), bytes(2))],
    [true, false],
  );
});

test("isDeepEqual needs no stack for depth, and holds what it cannot read to differ", () => {
  const deep = (core) => Array.from({ length: 50_000 }).reduce((inner) => [inner], core);
  assert.deepEqual([isDeepEqual(deep(1), deep(1)), isDeepEqual(deep(1), deep(2))], [true, false]);
  for (const make of [() => new WeakMap(), () => Promise.resolve(), () => new Blob(["a"])])
    assert.equal(isDeepEqual(make(), make()), false);
  assert.equal(isDeepEqual(new Date(NaN), new Date(NaN)), true);
});
