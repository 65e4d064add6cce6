/* The parsers of paths and of match's words. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { ensureDate, getPath, hasPath, match, recordOf } from "ensurekit";
import fc from "fast-check";
import { anyValue, textOf } from "./support/arbitraries.js";
import { runs, thrown } from "./support/outcome.js";
import { TYPES, verbs } from "./support/paths.js";

const keys = fc.array(
  fc.oneof(fc.string({ unit: "binary" }), textOf([..."a.[]\"'\\ 0"], 4), fc.nat(9)),
  { minLength: 1, maxLength: 4 },
);
const nestedAt = (path, value) => path.reduceRight((inner, key) => ({ [key]: inner }), value);

test("any keys can be written as a path", () => {
  const spell = (key, quote) => {
    if (typeof key === "number") return `[${key}]`;
    if (/^[^.[\]]+$/.test(key)) return `.${key}`;
    return quote ? `['${key.replace(/['\\]/g, "\\$&")}']` : `[${JSON.stringify(key)}]`;
  };
  fc.assert(
    fc.property(keys, fc.boolean(), (path, quote) => {
      const text = path
        .map((key) => spell(key, quote))
        .join("")
        .replace(/^\./, "");
      assert.equal(getPath(nestedAt(path, "found"), text), "found");
    }),
    runs(1500),
  );
});

test("the path in a schema's message leads to the bad value", () => {
  fc.assert(
    fc.property(
      fc.array(textOf([..."a.[]\"'\\ 0\n\u2028é"], 4), { minLength: 1, maxLength: 4 }),
      (path) => {
        const data = nestedAt(path, "bad");
        const { message } = thrown(() => path.reduce((inner) => recordOf(inner), ensureDate)(data));
        assert.equal(getPath(data, message.replace(": bad is not a date", "")), "bad");
      },
    ),
    runs(500),
  );
});

test("any text is a path, or is called malformed", () => {
  fc.assert(
    fc.property(textOf([..."ab01.[]\"'\\ "]), (path) => {
      try {
        assert.equal(hasPath(null, path), false);
      } catch (error) {
        assert.match(error.message, /^path .* is malformed: .* at index \d+$/);
      }
    }),
    runs(3000),
  );
});

test("words mean what their guards do", () => {
  const guards = [
    ...TYPES.map((type) => [type, verbs[`${type}/is`]]),
    ...["empty", "nil", "positive", "async-function"].map((name) => [
      name,
      verbs[`predicate/is-${name}`],
    ]),
  ];
  const term = fc.tuple(fc.constantFrom(...guards), fc.constantFrom("", "!", "not ", "non-", "! "));
  const pattern = fc.array(fc.array(term, { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(pattern, anyValue, (phrases, value) => {
      const text = phrases
        .map((terms) => terms.map(([[name], negation]) => negation + name).join(" "))
        .join(" | ");
      const expected = phrases.some((terms) =>
        terms.every(([[, is], negation]) => is(value) === !negation),
      );
      assert.equal(match(text).is(value), expected, text);
    }),
    runs(1000),
  );
});

test("any text is a pattern, or is called malformed", () => {
  fc.assert(
    fc.property(
      textOf([..."|! -\n", "not", "non", "string", "array", "like", "x", "__proto__", "any"], 8),
      (text) => {
        try {
          assert.equal(typeof match(text).is(1), "boolean");
        } catch (error) {
          assert.match(error.message, /^pattern .* is malformed: /);
        }
      },
    ),
    runs(3000),
  );
});
