import {
  allOf,
  anyOf,
  isArguments,
  isAsyncFunction,
  isBlank,
  isBoxed,
  isBuffer,
  isClass,
  isCollection,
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
} from "ensurekit";
import { tagged } from "../fixtures.js";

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

export default (realm) => ({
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
});
