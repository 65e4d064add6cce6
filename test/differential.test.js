/*
 * Runs the package `type` as an oracle. Any difference must be one of the corrections listed here.
 */
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { inspect, isDeepStrictEqual, types } from "node:util";
import coerceArray from "ensurekit/array/coerce";
import fc from "fast-check";
import { FOR_TYPE, TYPE_PATHS } from "../scripts/type-paths.js";
import { anything } from "./support/arbitraries.js";
import { runs } from "./support/outcome.js";
import { ENTRIES } from "./support/paths.js";
import { functionErrors, oracleValues } from "./support/oracle-values.js";

const require = createRequire(import.meta.url);

function hasPath(path) {
  try {
    return !!require.resolve(`type/${path}`);
  } catch {
    return false;
  }
}

const SHARED = ENTRIES.map(({ path }) => path).filter(hasPath);

const isNumeric = (path) =>
  /^(number|finite|integer|safe-integer|natural-number|array-length|time-value)\//.test(path);
const isTagged = (value) => Object(value) === value && Symbol.toStringTag in value;
const refuses = (outcome) =>
  "message" in outcome || outcome.value === false || outcome.value === null;
const leaves = (value) => (Array.isArray(value) ? [value, ...value.flat(3)] : [value]);

/** Each takes a case on which the two differ, and says whether it explains the difference. */
const CORRECTIONS = {
  "an integer is never -0": ({ path, theirs, ours }) =>
    !/^(number|finite)\//.test(path) && Object.is(theirs.value, -0) && Object.is(ours.value, 0),
  "a safe bigint converts to a number": ({ path, value, ours }) =>
    isNumeric(path) &&
    typeof value?.valueOf?.() === "bigint" &&
    (ours.value === Number(value) || /greater or equal/.test(ours.message) || "message" in ours),
  "another realm's toString is no conversion": ({ path, theirs, ours }) =>
    path.startsWith("string/") && /^\[object \w+\]$/.test(theirs.value) && refuses(ours),
  "namespaces, arguments and bare functions or arrays are not plain": ({ path, value, ours }) =>
    path.startsWith("plain-object/") &&
    refuses(ours) &&
    Object.prototype.toString.call(value) !== "[object Object]",
  "a look-alike is not the built-in": ({ path, value, ours }) =>
    /^(map|set|promise|date|reg-exp|error)\//.test(path) &&
    refuses(ours) &&
    !(
      types.isMap(value) ||
      types.isSet(value) ||
      types.isPromise(value) ||
      types.isDate(value) ||
      types.isRegExp(value) ||
      types.isNativeError(value) ||
      value instanceof DOMException
    ),
  "a subclass with its own tag is the built-in": ({ path, value, theirs }) =>
    /^(map|set|promise|error)\//.test(path) &&
    refuses(theirs) &&
    isTagged(value) &&
    value[Symbol.toStringTag] === "Own",
  "a constructor is what new accepts": ({ path, value, ours }) => {
    if (!path.startsWith("constructor/")) return false;
    try {
      Reflect.construct(Object, [], value);
      return !refuses(ours);
    } catch {
      return refuses(ours);
    }
  },
  "a method named class is a plain function": ({ path, value, ours }) =>
    path.startsWith("plain-function/") && value?.name === "class" && !refuses(ours),
  "empty text is shown": ({ theirs, ours }) =>
    typeof ours.text === "string" &&
    /""|\[…?\]/.test(ours.text) &&
    ours.text.replace(/""|\[…?\]/g, "") === theirs.text?.replace(/""|\[…?\]/g, ""),
  "control characters are escaped, within the 100 characters": ({ value, theirs, ours }) =>
    typeof ours.text === "string" &&
    typeof theirs.text === "string" &&
    /\\[bfnrtu]/.test(ours.text) &&
    leaves(value).some((leaf) =>
      /[\p{Cc}\u2028-\u202e\u2066-\u2069]/u.test(
        typeof leaf === "string"
          ? leaf
          : Object.keys(Object(leaf)).join() + (typeof leaf === "function" ? String(leaf) : ""),
      ),
    ),
  "a toString that gives no string is a placeholder": ({ theirs, ours }) =>
    /is not a function|Cannot read/.test(theirs.message) && /<Non-coercible/.test(ours.text),
  "Error and errorCode hold for bad contents": ({ theirs, ours }) =>
    /ollowing/.test(theirs.message) &&
    ours.code === "E" &&
    ours.Class === RangeError &&
    (theirs.message === ours.message || /""|\[…?\]|\\/.test(ours.message)),
  "an iterator that throws gives the ordinary error": ({ theirs, ours }) =>
    /incompatible receiver/.test(theirs.message) && /iterable|^bad /.test(ours.message),
  "items past the first 100 characters are not looked at": ({ theirs, ours }) =>
    /<Non-coercible/.test(theirs.text) && /…/.test(ours.text),
  "holes at the end of an array stay": ({ value, theirs, ours }) =>
    Array.isArray(theirs.value) &&
    ours.value?.length === value.length &&
    isDeepStrictEqual({ ...theirs.value }, { ...ours.value }),
  "an index is not options": ({ options, theirs, ours }) =>
    typeof options === "number" &&
    /'in' operator/.test(theirs.message) &&
    /null|undefined/.test(ours.message),
  "min holds for every number type": ({ path, options, theirs, ours }) =>
    !path.startsWith("natural-number/") &&
    options?.min &&
    !refuses(theirs) &&
    /greater or equal/.test(ours.message),
  "denyEmpty holds for every container": ({ path, options, theirs, ours }) =>
    !path.startsWith("iterable/") &&
    options?.denyEmpty &&
    !("message" in theirs) &&
    (/non-empty/.test(ours.message) || ours.value === false),
  "__proto__ stays a key": ({ value, ours }) =>
    Object.hasOwn(Object(value), "__proto__") && Object.hasOwn(Object(ours.value), "__proto__"),
};

const OPTIONS = [
  () => undefined,
  () => null,
  () => 1,
  () => ({}),
  () => ({ isOptional: true }),
  () => ({ default: 7 }),
  () => ({ default: undefined, isOptional: true }),
  () => Object.create({ default: "inherited" }),
  () => ({ name: "size" }),
  () => ({ name: "" }),
  () => ({ errorMessage: "%n cannot be %v" }),
  () => ({ errorMessage: "%n cannot be %v", name: "$& size" }),
  () => ({ errorMessage: "" }),
  () => ({ errorCode: "E", Error: RangeError }),
  () => ({ allowString: true }),
  () => ({ denyEmpty: true }),
  () => ({ denyEmpty: true, allowString: true, name: "list" }),
  () => ({ min: 2 }),
  () => ({ min: "2", name: "size" }),
  () => ({ min: null }),
  () => ({ allowedKeys: ["a"] }),
  () => ({ allowedKeys: [], name: "options", errorCode: "E", Error: RangeError }),
  (load) => ({ ensureItem: load("string/ensure") }),
  (load) => ({ ensureItem: load("finite/ensure"), name: "list", allowString: true }),
  (load) => ({
    ensureItem: load("finite/ensure"),
    errorMessage: "bad %v",
    errorCode: "E",
    Error: RangeError,
  }),
  () => ({ ensureItem: (...args) => args }),
  (load) => ({ ensurePropertyValue: load("string/ensure") }),
  (load) => ({
    ensurePropertyValue: load("object/ensure"),
    allowedKeys: ["a", "b"],
    name: "options",
  }),
];

function outcomeOf(action, input) {
  try {
    const value = action();
    return {
      value,
      same: Object.is(value, input),
      text: typeof value === "string" ? value : undefined,
    };
  } catch (error) {
    return {
      Class: error.constructor,
      message: error.message,
      code: error.code,
      text: error.message,
    };
  }
}

const used = new Set();

function compare(path, value, makeOptions) {
  const [theirs, ours] = ["type", "ensurekit"].map((name) => {
    const load = (other) => require(`${name}/${other}`);
    return outcomeOf(() => load(path)(value, makeOptions(load)), value);
  });
  if (isDeepStrictEqual(theirs, ours)) return;
  const options = makeOptions((other) => other);
  // A difference in a container's contents is the item type's, which has its own cases.
  const inner = options?.ensureItem ?? options?.ensurePropertyValue;
  const items =
    typeof inner === "string" ? (coerceArray(value) ?? Object.values(Object(value))) : [];
  const differs = (item) =>
    !isDeepStrictEqual(
      ...["type", "ensurekit"].map(
        (name) => outcomeOf(() => require(`${name}/${inner}`)(item)).value,
      ),
    );
  if (items.some(differs)) return;
  const reason = Object.keys(CORRECTIONS).find((name) =>
    CORRECTIONS[name]({ path, value, options, theirs, ours }),
  );
  assert.ok(reason, inspect({ path, value, options, theirs, ours }));
  used.add(reason);
}

/** Programs pass options to every ensure, and to the two guards that `type` gives options to. */
function optionsFor(path) {
  return /\/ensure$|^(iterable|array-like)\/is$/.test(path) ? OPTIONS : OPTIONS.slice(0, 3);
}

const SINGLE = SHARED.filter((path) => path !== "ensure");

test("every path of type is here", () => {
  assert.equal(SHARED.length, 53);
});

for (const path of SINGLE) {
  test(`${path} agrees with type on the table`, () => {
    for (const value of oracleValues())
      for (const options of optionsFor(path)) compare(path, value, options);
  });
}

test("every path agrees with type on random values", () => {
  const value = fc.oneof(
    anything,
    fc.double(),
    fc.double().map(String),
    fc.string({ unit: "binary", maxLength: 120 }),
  );
  fc.assert(
    fc.property(value, fc.nat(), (each, choice) => {
      for (const path of SINGLE)
        compare(path, each, optionsFor(path)[choice % optionsFor(path).length]);
    }),
    runs(500),
  );
});

test("each listed correction is a real difference", () => {
  assert.deepEqual(used, new Set(Object.keys(CORRECTIONS)));
});

test("an error that is written as a function is an error", () => {
  for (const name of ["type", "ensurekit"])
    assert.deepEqual(functionErrors().map(require(`${name}/error/is`)), [true, true, true, true]);
});

test("the paths that get a file at the root are those of type", () => {
  assert.deepEqual(TYPE_PATHS.toSorted(), [...SHARED, ...FOR_TYPE.map(({ path }) => path)].sort());
});

test("the helpers in lib agree with type's", () => {
  const both = (path, call) =>
    ["type", "ensurekit"].map((name) => outcomeOf(() => call(require(`${name}/lib/${path}`))));
  const values = [
    undefined,
    null,
    0,
    "a",
    "%n $&",
    1n,
    Symbol("a"),
    [1, 2],
    {},
    Object.create(null),
    { toString: null },
    () => {},
  ];
  const templates = ["%v is bad", "%n: %v", "%v for %n, %v, %n", "plain"];
  assert.deepEqual(...both("is-to-string-tag-supported", (value) => value));
  for (const value of values) {
    assert.deepEqual(...both("safe-to-string", (action) => action(value)));
    for (const template of templates) {
      for (const options of OPTIONS.map((make) => make(String)).filter((each) => each !== 1)) {
        assert.deepEqual(
          ...both("resolve-error-message", (action) => action(template, value, options)),
        );
        assert.deepEqual(
          ...both("resolve-exception", (action) => action(value, template, options)),
        );
      }
    }
  }
});

test("the ensure of several arguments agrees with type", () => {
  const fail = (error) => () => {
    throw error;
  };
  const calls = (string, natural, array) => [
    [
      ["a", 1, string],
      ["b", "2", natural],
    ],
    [["a", null, string]],
    [
      ["a", null, string],
      ["b", "x", natural],
      ["c", 1, natural],
    ],
    [
      ["a", null, string, { default: 1 }],
      ["b", null, natural, { isOptional: true }],
    ],
    [["a", null, string], { isOptional: true }],
    [["a", null, string, { default: 1 }], ["b", null, string], { default: 2 }],
    [["a", null, string], { Error: RangeError, errorCode: "E", errorMessage: "bad %n" }],
    [["a", null, string, { Error: SyntaxError, errorCode: "F" }], { Error: RangeError }],
    [
      ["a", null, string, { Error: SyntaxError, errorCode: "F" }],
      ["b", null, string],
    ],
    [["a", null, string], ["b", null, string], { Error: RangeError, name: "both" }],
    [
      ["a", [1, null], array, { ensureItem: string }],
      ["b", null, string, { name: "other" }],
    ],
    [["a", 1, (...args) => args, { x: 1 }], { y: 2 }],
    [["a", 1, fail(new RangeError("mine"))]],
    [
      ["a", 1, fail(new RangeError("mine"))],
      ["b", null, string],
    ],
    [[null, null, string]],
    [["a", 1, string], undefined],
  ];
  const [theirs, ours] = ["type", "ensurekit"].map((name) =>
    calls(
      ...["string", "natural-number", "array"].map((type) => require(`${name}/${type}/ensure`)),
    ).map((args) => outcomeOf(() => require(`${name}/ensure`)(...args))),
  );
  assert.deepEqual(ours, theirs);
});
