import * as namespace from "node:path";
import samples from "ensurekit/testing/samples";
import { foreign } from "./hostile.js";

const overwritten = (make, keys) =>
  keys.map((key) => Object.defineProperty(make(), key, { value: null }));

function ownTag(Class, ...args) {
  return Object.defineProperty(new (class extends Class {})(...args), Symbol.toStringTag, {
    value: "Own",
  });
}

function OldError(message) {
  this.message = message;
}
OldError.prototype = Object.create(Error.prototype);

/** Instances of errors that are written as functions, which leave no key on them. */
export function functionErrors() {
  return [
    () => Object.create(Error.prototype),
    () => Object.create(RangeError.prototype),
    () => new Error(),
    (constructor) =>
      Object.assign(Object.create(Error.prototype), { constructor, name: "BareError" }),
  ].map((makePrototype) => {
    function BareError() {
      Error.call(this);
    }
    BareError.prototype = makePrototype(BareError);
    return new BareError();
  });
}

/**
 * A broad table for the comparison with `type`. It has no one-shot iterators, which a comparison
 * would use up.
 */
export function oracleValues() {
  return [
    undefined,
    null,
    ...samples("value").filter((value) => typeof value.next !== "function"),
    ...[
      "0x10",
      " 12 ",
      "-0",
      "-1",
      "1e21",
      "Infinity",
      "12n",
      "a\tb",
      "\n".repeat(120),
      "a".repeat(100),
      "a".repeat(101),
    ],
    ...[2, 12.95, -12.95, 12n, Object(12n), Object(Symbol("a")), Object(""), Object(NaN)],
    ...[
      [10],
      ["12"],
      [[7]],
      [1, 2],
      [null],
      [{}],
      [1, [2, null], undefined, {}],
      [null, null, null, null],
      [Symbol("a")],
      ["a".repeat(101), Symbol("a")],
      Array(1),
    ],
    ...[{ a: 1, b: 2 }, { a: null, b: {}, c: null, d: null, e: null }, { a: {} }],
    ...["2", 2.5, -0.5, "", null, true, 2 ** 53, -1].map((length) => ({ length })),
    { valueOf: () => 3 },
    { toString: () => "4" },
    { toString: () => 4 },
    { toString: () => "a", valueOf: () => 3 },
    { toString: null },
    { [Symbol.toPrimitive]: (hint) => hint.length },
    { [Symbol.iterator]: () => [1].values() },
    Object.create(Object.create(null)),
    Object.setPrototypeOf([], null),
    Object.setPrototypeOf(() => {}, null),
    Buffer.from("12"),
    ...[JSON, Reflect, namespace, globalThis, Symbol],
    ...[Function, RegExp, TypeError, Map, Set, Promise, String].map((Class) => Class.prototype),
    class extends Array {}.prototype,
    ...[Map, Set, Promise, Error, RegExp].map((Class) => Object.create(Class.prototype)),
    ...overwritten(() => [1], ["push", "splice", "pop"]),
    ...overwritten(
      () => new Date(5),
      ["getFullYear", "setFullYear", "getTimezoneOffset", "valueOf", "getTime"],
    ),
    ...overwritten(() => /a/, ["test", "exec", "toString"]),
    ...overwritten(() => new Error("a"), ["name", "message", "stack"]),
    ...overwritten(() => new Map(), ["get", "set", "has", "clear", "delete"]),
    ...overwritten(() => new Set(), ["add", "has", "clear", "delete"]),
    ...overwritten(() => Promise.resolve(), ["then", "catch", "finally"]),
    ...overwritten(() => function () {}, ["call", "apply", "length", "bind"]),
    ...["Map", "Set", "Promise", "Date", "RegExp", "Error"].map((tag) => ({
      [Symbol.toStringTag]: tag,
      name: "Error",
      message: "a",
    })),
    ownTag(Map),
    ownTag(Set),
    ownTag(Promise, () => {}),
    ownTag(Error, "a"),
    new DOMException("a"),
    new OldError("a"),
    ...functionErrors(),
    new (class LooseError {
      name = "LooseError";
      message = "a";
    })(),
    ...[[1], { a: 1 }, new Error("a"), class {}].map((target) => new Proxy(target, {})),
    ...foreign(
      "[{}, { a: 1 }, new Date(5), /a/, new Map(), new Set([1]), new Error('a'), Promise.resolve(), class {}, () => {}, { class () {} }.class]",
    ),
  ];
}
