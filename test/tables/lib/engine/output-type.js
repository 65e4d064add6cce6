import {
  arrayOf,
  compile,
  ensureInteger,
  ensureIterable,
  ensureString,
  parseNumber,
  parseString,
  shape,
  tuple,
} from "ensurekit";
import { pet, user } from "../../fixtures.js";
import { plainAndCompiled, show } from "../../harness.js";

function rowsFor(prepare) {
  const guards = (schema, good, bad) => [
    () => [good.map(prepare(schema).is), bad.map(prepare(schema).is)],
    [good.map(() => true), bad.map(() => false)],
    show([good, bad]),
  ];
  return {
    "is converts nothing": [
      [
        () =>
          [" a ", "a"].map((a) =>
            prepare(shape({ a: parseString.with({ maxLength: 1 }) })).is({ a }),
          ),
        [false, true],
      ],
      [
        () =>
          [" a ", "a"].map((a) => prepare(arrayOf(parseString.with({ pattern: /^a/ }))).is([a])),
        [false, true],
      ],
    ],
    is: [
      guards(
        user,
        [{ name: "a", tags: [], more: 1 }],
        [{ name: "a" }, { name: 1, tags: [] }, null, []],
      ),
      guards(user.with({ unknownKeys: "deny", partial: true }), [{}, { name: "a" }], [{ more: 1 }]),
      guards(
        shape({ a: ensureInteger.with({ isOptional: true }) }),
        [{ a: null }, { a: -0 }],
        [{}, { a: 1.5 }],
      ),
      guards(
        arrayOf(parseNumber.with({ default: "auto", fallback: false })),
        [[1, "auto", false]],
        [["1"], [null], [""]],
      ),
      guards(
        arrayOf(ensureString).with({ denyEmpty: true, default: [] }),
        [[], ["a"]],
        [null, [1]],
      ),
      guards(
        tuple([ensureString, ensureString.with({ default: undefined })]),
        [["a", undefined]],
        [["a"]],
      ),
      guards(
        arrayOf(ensureIterable.with({ ensureItem: Number })),
        [[[1]]],
        [[new Set([1])], [["1"]]],
      ),
      guards(pet, [{ kind: "dog", name: "a" }], [{ kind: "dog", name: 1 }]),
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
