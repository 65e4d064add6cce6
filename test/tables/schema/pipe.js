import {
  compile,
  ensureDate,
  ensureNumber,
  ensureString,
  isString,
  nullable,
  optional,
  parseNumber,
  pipe,
  refine,
  shape,
  transform,
  union,
} from "ensurekit";
import { numberPair } from "../fixtures.js";
import {
  calls,
  caught,
  counted,
  leaks,
  mistaken,
  plainAndCompiled,
  refused,
  SECRET,
} from "../harness.js";

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  return {
    pipe: [
      ...on(
        shape({ a: pipe(ensureString, parseNumber.with({ strict: false })) }, { strict: true }),
        [
          [{ a: "1" }, { a: 1 }],
          [{ a: 1 }, refused("type@a")],
        ],
      ),
      ...on(
        optional(
          pipe(
            transform(ensureString, () => null),
            ensureString,
          ),
        ),
        [["a", refused("missing")]],
      ),
      ...on(optional(pipe(ensureString, parseNumber)), [["", undefined]]),
      [
        () => leaks(() => prepare(pipe(ensureString.with({ redact: true }), parseNumber))(SECRET)),
        false,
      ],
      [
        () => {
          const [first, rule] = [counted((value) => value), counted(() => true)];
          const id = pipe(transform(numberPair, first), shape({ a: refine(ensureNumber, rule) }));
          const other = pipe(numberPair, shape({ a: refine(ensureNumber, rule) }));
          prepare(union(shape({ id, other, n: ensureNumber }), ensureDate))({
            id: { a: 1, b: 2 },
            other: { a: 1, b: 2 },
            n: "1",
          });
          return [first.calls, rule.calls];
        },
        [1, 2],
      ],
      [
        () =>
          caught(() => prepare(pipe(ensureString.with({ errorCode: "E" }), ensureString))(null))
            .code,
        "E",
      ],
      ...[
        () => transform(ensureString),
        () => pipe(),
        () => pipe(ensureString, isString),
        () => optional(String),
        () => nullable(),
      ].map((action) => [action, mistaken(/must be/)]),
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
