import {
  allOf,
  anyOf,
  arrayOf,
  assert,
  check,
  compile,
  defineType,
  ensureArray,
  ensureNumber,
  match,
  not,
  shape,
} from "ensurekit";
import { HOLDERS } from "../../fixtures.js";
import { mistaken, plainAndCompiled, refused } from "../../harness.js";

const never = async () => false;

const ASYNC = mistaken(/synchronous/);

/** An ensure function as another release has it: a mark, and nothing that this one can read. */
function ofVersion(key, node) {
  const ensure = (value) => shape({ n: ensureNumber })(value);
  return Object.defineProperty(ensure, key, { value: node });
}

function rowsFor(prepare) {
  return {
    "an async guard is a mistake": Object.entries(HOLDERS).flatMap(([label, hold]) => [
      [() => prepare(shape({ id: hold(never) }))({ id: "x" }), ASYNC, label],
      [() => prepare(arrayOf(hold(never)))(["x"], { fallback: 0 }), ASYNC, label],
      [() => prepare(arrayOf(hold(never))).is(["x"]), false, label],
    ]),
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

export default () => ({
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
});
