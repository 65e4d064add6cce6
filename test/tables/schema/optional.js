import {
  compile,
  ensureDate,
  ensureNumber,
  ensureString,
  lazy,
  nullable,
  optional,
  parseNumber,
  parseString,
  refine,
  shape,
  tuple,
  union,
} from "ensurekit";
import { calls, guardRowWith, plainAndCompiled, refused } from "../harness.js";

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  const guards = guardRowWith(prepare);
  return {
    optional: [
      ...[
        optional(parseNumber),
        optional(parseNumber.with({ default: 1 })),
        optional(parseNumber.with({ fallback: 1 })),
        refine(optional(parseNumber), () => true),
        lazy(() => optional(parseNumber)),
        union(ensureDate, optional(parseNumber)),
      ].flatMap((a) =>
        on(shape({ a, b: ensureNumber }), [
          ...[undefined, null, " "].map((value) => [{ a: value, b: 1 }, { b: 1 }]),
          [
            { b: 1, a: "2" },
            { a: 2, b: 1 },
          ],
          [{ b: 1 }, { strict: true }, { b: 1 }],
          [{ a: "", b: 1 }, { partial: true }, { b: 1 }],
        ]),
      ),
      ...[optional(nullable(parseString)), nullable(optional(parseString))].flatMap((note) => [
        ...on(shape({ note }), [
          [{}, {}],
          [{ note: null }, { note: null }],
          [{ note: "" }, {}],
          [{ note: 1 }, { strict: true }, refused("type@note")],
        ]),
        guards(
          shape({ note }),
          [{}, { note: null }, { note: "a" }, { note: undefined }],
          [{ note: "" }, { note: 1 }],
        ),
      ]),
      ...on(
        shape({
          a: optional(ensureString).with({ default: "d" }),
          b: nullable(ensureString).with({ default: "d" }),
        }),
        [
          [{}, { a: "d", b: "d" }],
          [
            { a: null, b: null },
            { a: "d", b: null },
          ],
        ],
      ),
      ...on(optional(shape({ a: ensureNumber.with({ default: 1 }), b: ensureNumber })), [
        [{ b: 2 }, { a: 1, b: 2 }],
        [{}, refused("missing@b")],
        [null, undefined],
        [undefined, { default: 1 }, 1],
      ]),
      ...on(tuple([ensureString, optional(ensureString)]), [[["a"], ["a", undefined]]]),
      ...on(shape({ a: ensureString.with({ default: undefined }) }), [[{}, { a: undefined }]]),
      guards(optional(ensureString), [undefined, "a"], [null, 1]),
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
