/* Guards, rules and iterators of the user's: never trusted with a promise, and never used twice. */
import {
  allOf,
  anyOf,
  arrayOf,
  assert,
  check,
  compile,
  defineType,
  ensureArray,
  ensureDate,
  ensureIterable,
  ensureNumber,
  ensureObject,
  ensureString,
  ensureValue,
  isNumber,
  isString,
  lazy,
  match,
  not,
  oneOf,
  recordOf,
  refine,
  shape,
  tuple,
  union,
} from "ensurekit";
import { counted, mistaken, plainAndCompiled, refused } from "./harness.js";

const never = async () => false;
const ASYNC = mistaken(/synchronous/);

function* three() {
  yield* [1, 2, 3];
}

function Emitter() {}
Emitter.prototype.emit = () => {};
function Stream() {}
Object.setPrototypeOf(Stream.prototype, Emitter.prototype);
function Point(x) {
  this.x = x;
}
// Only its capital letter marks it as a class, and a minifier renames it.
Object.defineProperty(Point, "name", { value: "Point" });
function IsEven(value) {
  return value % 2 === 0;
}

/** An ensure function as another release has it: a mark, and nothing that this one can read. */
function ofVersion(key, node) {
  const ensure = (value) => shape({ n: ensureNumber })(value);
  return Object.defineProperty(ensure, key, { value: node });
}

/** Each way to put a user's function into a schema. */
const HOLDERS = {
  refine: (action) => refine(ensureString, action),
  match: (action) => match(action),
  word: (action) => match("mine", { types: { mine: action } }),
  defineType: (action) => defineType({ name: "mine", is: action }).ensure,
  allOf: (action) => match(allOf(isString, action)),
  anyOf: (action) => match(anyOf(isNumber, action)),
  not: (action) => match(not(not(action))),
  "a schema's is": (action) => match(refine(ensureString, action).is),
  "a schema as a word": (action) =>
    match("mine", { types: { mine: refine(ensureString, action) } }),
};

function rowsFor(prepare) {
  /** Schemas that try `id` more than once, each with a value. */
  const retrying = (id) => [
    [union(shape({ id, n: ensureNumber }), oneOf([null])), { id: "a", n: "1" }],
    [union(shape({ id, n: ensureDate }), shape({ id, n: ensureNumber })), { id: "a", n: "x" }],
    [union(tuple([union(ensureDate, id), ensureNumber]), ensureDate), ["a", "1"]],
    [union(arrayOf(lazy(() => shape({ id, n: ensureNumber }))), ensureDate), [{ id: "a", n: "1" }]],
    [union(ensureDate, recordOf(id), shape({ id })), { id: "a" }],
    [arrayOf(id), ["a"]],
    [shape({ id, n: ensureDate }), { id: "a" }],
  ];
  return {
    "an async guard is a mistake": Object.entries(HOLDERS).flatMap(([label, hold]) => [
      [() => prepare(shape({ id: hold(never) }))({ id: "x" }), ASYNC, label],
      [() => prepare(arrayOf(hold(never)))(["x"], { fallback: 0 }), ASYNC, label],
      [() => prepare(arrayOf(hold(never))).is(["x"]), false, label],
    ]),
    "in one member, a user's function runs once for each value": [
      ...Object.entries(HOLDERS).flatMap(([label, hold]) =>
        [true, false].flatMap((verdict) =>
          [
            // Each member calls it once. Where none fits, each runs for its issues, which `is` does not ask for.
            [(schema, value) => check(value, schema), [1, 2, 1, 1, verdict ? 1 : 2, 1, 1]],
            [(schema, value) => schema.is(value), [0, 0, 0, 0, verdict ? 1 : 2, 1, 1]],
          ].map(([use, counts]) => [
            () => {
              const action = counted(() => verdict);
              return retrying(hold(action)).map(([schema, value]) => {
                action.calls = 0;
                use(prepare(schema), value);
                return action.calls;
              });
            },
            counts,
            `${label} that gives ${verdict}, in ${use}`,
          ]),
        ),
      ),
      ...[
        (action) => ensureArray.with({ ensureItem: action }),
        (action) => refine(arrayOf(ensureString), action),
        (action) => tuple([ensureString, ensureString.with({ makeDefault: action })]),
      ].map((hold) => [
        () => {
          const action = counted(() => "b");
          prepare(union(shape({ id: hold(action), n: ensureNumber }), ensureDate))({
            id: ["a"],
            n: "1",
          });
          return action.calls;
        },
        1,
        String(hold),
      ]),
      [
        () => {
          const seen = new Set();
          const id = refine(ensureString, (text) => !seen.has(text) && !!seen.add(text));
          const schema = union(shape({ ids: arrayOf(id), n: ensureNumber }), ensureDate);
          return prepare(schema)({ ids: ["a", "b", "a"], n: "1" });
        },
        refused("custom@ids.2"),
      ],
    ],
    "each member of a union finds an iterator whole": [
      ensureObject,
      ensureValue,
      ensureIterable,
      match("iterable"),
      refine(ensureObject, () => true),
    ].flatMap((taker) => {
      const long = ensureIterable.with({ minLength: 5 });
      return [
        [() => [...prepare(union(long, taker))(three())], [1, 2, 3]],
        [
          () => [...prepare(union(shape({ a: long }), shape({ a: taker })))({ a: three() }).a],
          [1, 2, 3],
        ],
        [() => [...prepare(union(arrayOf(long), arrayOf(taker)))([three()])[0]], [1, 2, 3]],
        [
          () => [
            ...prepare(union(shape({ a: long }), shape({}, { unknownKeys: "keep" })))({
              a: three(),
            }).a,
          ],
          [1, 2, 3],
        ],
      ];
    }),
    "a function of another version is called as a user's": [
      ofVersion("~ensurekit", {}),
      ofVersion("~ensurekit.node", { version: 1000 }),
    ].flatMap((other) => [
      [() => prepare(shape({ a: other }))({ a: { n: "1" } }), { a: { n: 1 } }],
      [
        () => prepare(shape({ a: other }))({ a: {} }),
        refused("missing@a.n", "a.n: undefined is not a number"),
      ],
      [
        () => prepare(shape({ a: other }))("a secret"),
        refused("type", "<redacted> is not an object"),
      ],
      [() => ensureArray([{ n: "1" }], { ensureItem: other }), [{ n: 1 }]],
      [() => check({}, other).issues.length, 1],
      [() => not(other), mistaken(/guard/)],
    ]),
  };
}

export const usersCodeTables = () => ({
  ...plainAndCompiled(compile, rowsFor),
  "an async guard outside a schema": [
    [() => assert("x", never), ASYNC],
    [() => assert("x", not(never)), ASYNC],
    [() => defineType({ name: "a user", is: never }).ensure("x"), ASYNC],
    [() => defineType({ name: "a user", is: never }).coerce("x"), null],
    [() => match(async () => [].reduce(Math.max))("x"), ASYNC],
    ...[
      defineType({ name: "a", is: never }).is,
      not(never),
      allOf(never),
      anyOf(never),
      not(allOf(never)),
    ].map((guard) => [() => guard("x"), false]),
  ],
  "match takes a class that is written as a function": [
    ...[Emitter, Stream, Point].map((Class) => [
      () => [new Class(), 5, {}].map(match(Class).is),
      [true, false, false],
    ]),
    [() => [2, 3].map(match(IsEven).is), [true, false]],
  ],
});
