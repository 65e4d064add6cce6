import {
  check,
  compile,
  ensure,
  ensureArray,
  ensureDate,
  ensureString,
  isEnsureError,
  optional,
  parseJson,
  refine,
  shape,
  transform,
  union,
} from "ensurekit";
import { caught, leaks, plainAndCompiled, SECRET } from "../../harness.js";

const BOOM = new RangeError(SECRET);

function explode() {
  throw BOOM;
}

function rowsFor(prepare) {
  return {
    "what a user's function throws is the issue's cause": [
      [refine(ensureString, explode), "a"],
      [transform(ensureString, explode), "a"],
      [shape({ a: optional(refine(ensureString, explode, "no")) }), { a: "a" }],
      [union(ensureDate, transform(ensureString, explode)), "a"],
      [refine(shape({ a: ensureString, b: ensureDate }), explode, { needs: ["a"] }), { a: "a" }],
      [ensureArray.with({ ensureItem: explode }), ["a"]],
      [ensureArray.with({ ensureItem: (item) => refine(ensureString, explode)(item) }), ["a"]],
    ].flatMap(([schema, value]) => {
      const error = () => caught(() => prepare(schema)(value, { redact: true }));
      return [
        [() => error().issues.at(-1).cause === BOOM, true],
        [() => Object.keys(error().issues.at(-1)), ["code", "path", "message"]],
        [() => ["cause" in error(), isEnsureError(error())], [false, true]],
        [
          () => caught(() => ensure(["a", value, prepare(schema)])).issues.at(-1).cause === BOOM,
          true,
        ],
      ];
    }),
    "other issues have a cause only from JSON.parse": [
      [() => check('{"a": 1,}', prepare(parseJson(shape({})))).issues[0].cause.name, "SyntaxError"],
      [() => "cause" in check("a", prepare(refine(ensureString, () => false))).issues[0], false],
      [
        () => leaks(() => prepare(transform(ensureString, explode))(SECRET, { redact: true })),
        false,
      ],
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
