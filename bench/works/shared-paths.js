import { BATCH, load, useOtherTypes, varied } from "../support.js";

class Point {
  x = 1;
}

const NUMBERS = [(index) => index, (index) => index + 0.5, (index) => `${index}`];
const FUNCTIONS = [() => () => {}, () => function () {}];
const NOT_NUMBERS = [(index) => `a${index}`, () => null, () => undefined, () => ({})];
const NOT_OBJECTS = [(index) => index, (index) => `a${index}`, () => null];
const OTHERS = [...NOT_OBJECTS, (index) => ({ index }), () => new Point()];

/** For each type, makers of values that it takes, and of values that it refuses. */
const CASES = {
  value: [
    [...NUMBERS, () => ({})],
    [() => null, () => undefined],
  ],
  object: [[() => ({}), () => [], ...FUNCTIONS], NOT_OBJECTS],
  "plain-object": [
    [() => ({}), (index) => ({ index })],
    [...NOT_OBJECTS, (index) => [index], () => new Point()],
  ],
  string: [NUMBERS, [() => null, () => undefined, () => ({})]],
  ...Object.fromEntries(
    [
      "number",
      "finite",
      "integer",
      "safe-integer",
      "natural-number",
      "array-length",
      "time-value",
    ].map((type) => [type, [NUMBERS, NOT_NUMBERS]]),
  ),
  "big-int": [[(index) => BigInt(index), (index) => index, (index) => `${index}`], NOT_NUMBERS],
  "array-like": [[(index) => [index], (index) => ({ length: index })], OTHERS],
  array: [[(index) => [index], () => ["a"]], OTHERS],
  iterable: [[(index) => [index], () => new Set()], OTHERS],
  set: [[() => new Set()], OTHERS],
  map: [[() => new Map()], OTHERS],
  date: [[(index) => new Date(index)], OTHERS],
  function: [FUNCTIONS, OTHERS],
  constructor: [
    [() => function () {}, () => Point],
    [...OTHERS, () => () => {}],
  ],
  "plain-function": [FUNCTIONS, [...OTHERS, () => Point]],
  "reg-exp": [[() => /a/], OTHERS],
  thenable: [[() => Promise.resolve()], OTHERS],
  promise: [[() => Promise.resolve()], OTHERS],
  error: [[() => new Error("a"), () => new TypeError("b")], OTHERS],
  prototype: [[() => Point.prototype, () => Array.prototype], OTHERS],
};

function inType(path) {
  try {
    return !!load("type", path);
  } catch {
    return false;
  }
}

/** `call` gets a loader of the package's paths, and gives the function to time. */
function work(makers, call, throws = false) {
  const subject = (name) => () => {
    useOtherTypes(name);
    const action = call((path) => load(name, path));
    if (!throws) return action;
    return (value) => {
      try {
        return action(value);
      } catch (error) {
        return error.message;
      }
    };
  };
  return {
    inputs: () => varied(makers, throws ? BATCH / 5 : BATCH),
    subjects: { ensurekit: subject("ensurekit"), type: subject("type") },
  };
}

function both(title, good, bad, call, throws = true) {
  return [
    [`${title}, accepting`, work(good, call)],
    [`${title}, refusing`, work(bad, call, throws)],
  ];
}

const withOptions = (path, makeOptions) => (get) => {
  const [ensure, options] = [get(path), makeOptions(get)];
  return (value) => ensure(value, options);
};

const lists = [[(index) => [index, "a", 2]], [(index) => [index, null, 2]]];
const records = [[(index) => ({ a: index, b: "b" })], [(index) => ({ a: index, c: null })]];

export default Object.fromEntries([
  ...Object.entries(CASES).flatMap(([type, [good, bad]]) =>
    ["is", "coerce", "ensure"]
      .map((verb) => `${type}/${verb}`)
      .filter(inType)
      .flatMap((path) => both(path, good, bad, (get) => get(path), path.endsWith("/ensure"))),
  ),
  ...both("ensure", NUMBERS, NOT_NUMBERS, (get) => {
    const [ensure, ensureString, ensureNumber] = ["ensure", "string/ensure", "number/ensure"].map(
      get,
    );
    return (value) => ensure(["a", "a", ensureString], ["b", value, ensureNumber]);
  }),
  [
    "lib/to-short-string",
    work([...OTHERS, (index) => [index, 1]], (get) => get("lib/to-short-string")),
  ],
  ...both(
    "natural-number/ensure with min",
    [(index) => index + 1],
    [() => 0],
    withOptions("natural-number/ensure", () => ({ min: 1 })),
  ),
  ...both(
    "array/ensure with ensureItem",
    ...lists,
    withOptions("array/ensure", (get) => ({ ensureItem: get("string/ensure") })),
  ),
  ...both(
    "iterable/ensure with ensureItem",
    ...lists,
    withOptions("iterable/ensure", (get) => ({ ensureItem: get("string/ensure") })),
  ),
  ...both(
    "plain-object/ensure with allowedKeys",
    ...records,
    withOptions("plain-object/ensure", () => ({ allowedKeys: ["a", "b"] })),
  ),
  ...both(
    "plain-object/ensure with ensurePropertyValue",
    ...records,
    withOptions("plain-object/ensure", (get) => ({ ensurePropertyValue: get("string/ensure") })),
  ),
]);
