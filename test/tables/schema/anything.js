import {
  anything,
  arrayOf,
  compile,
  ensureDate,
  match,
  optional,
  parseForm,
  shape,
  toJsonSchema,
  union,
} from "ensurekit";
import { mistaken, plainAndCompiled, refused } from "../harness.js";
import { query } from "../inputs.js";

function rowsFor(prepare) {
  return {
    "anything accepts every value but undefined": [
      ...[null, 0, "", NaN, false, [null], { a: undefined }].flatMap((a) => [
        [() => prepare(shape({ a: anything }))({ a }), { a }],
        [() => prepare(shape({ a: optional(anything) }))({ a }), { a }],
        [() => prepare(shape({ a: anything.with({ default: 1 }) }))({ a }), { a }],
        [() => prepare(arrayOf(union(ensureDate, anything)))([a]), [a]],
        [() => prepare(arrayOf(anything.with({ default: 1 }))).is([a]), true],
      ]),
      [
        () => prepare(shape({ a: anything }))({}),
        refused("missing@a", "a: undefined is not a value"),
      ],
      [
        () => prepare(shape({ a: anything.with({ default: 1 }), b: optional(anything) }))({}),
        { a: 1 },
      ],
      [() => prepare(shape({ a: anything })).is({}), false],
      [
        () => prepare(parseForm(shape({ a: anything })))(query("a.b=1&a.c[]=2")),
        { a: { b: "1", c: ["2"] } },
      ],
    ],
  };
}

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
  "the JSON Schema of anything is empty": [
    [
      () => toJsonSchema(shape({ a: anything, b: match("any"), c: optional(anything) })).properties,
      { a: {}, b: {}, c: {} },
    ],
    [() => toJsonSchema(shape({ a: anything, b: match("any") }), { io: "output" }).required, ["a"]],
    [() => toJsonSchema(match("not any")), mistaken(/cannot describe/)],
    [
      () => toJsonSchema(shape({ a: anything }), { subset: "tools" }),
      mistaken(/a value of any type/),
    ],
  ],
});
