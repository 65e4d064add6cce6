/* Ajv as an oracle for `toJsonSchema`. */
import assert from "node:assert/strict";
import { test } from "node:test";
import Ajv from "ajv";
import Ajv04 from "ajv-draft-04";
import addFormats from "ajv-formats";
import Ajv2020 from "ajv/dist/2020.js";
import {
  arrayOf,
  check,
  ensureInteger,
  ensureNumber,
  ensureString,
  isString,
  lazy,
  oneOf,
  parseArray,
  parseBoolean,
  parseDuration,
  parseInteger,
  parseJson,
  parseOneOf,
  parseString,
  pipe,
  recordOf,
  shape,
  toJsonSchema,
  union,
} from "ensurekit";
import fc from "fast-check";
import { runs } from "./support/outcome.js";
import { twins } from "./support/twins.js";

// Strict, so that an unknown keyword is an error. OpenAPI 3.0 is draft 4 with `nullable`.
const SETTINGS = {
  strictTypes: false,
  strictTuples: false,
  addUsedSchema: false,
  code: { optimize: false },
};
const VALIDATORS = {
  "draft-2020-12": addFormats(new Ajv2020(SETTINGS)),
  "draft-07": addFormats(new Ajv(SETTINGS)),
  "openapi-3.0": addFormats(new Ajv04({ ...SETTINGS, keywords: ["components"] })),
};

const targets = fc.constantFrom(...Object.keys(VALIDATORS));

/** It throws where the JSON Schema is not valid for its target. */
function validatorOf(schema, target, io) {
  const json = toJsonSchema(schema, { target, io });
  const text = JSON.stringify(json);
  assert.deepEqual(JSON.parse(text), json);
  if (target === "openapi-3.0")
    assert.doesNotMatch(text, /"(const|propertyNames|\$schema)"|"(type|items)":\[|"type":"null"/);
  return VALIDATORS[target].compile(json);
}

/** OpenAPI 3.0 cannot say what each place of a tuple holds. */
const isExact = (schema, target) =>
  target !== "openapi-3.0" || !JSON.stringify(toJsonSchema(schema)).includes("prefixItems");

const tree = shape({ n: ensureInteger, kids: arrayOf(lazy(() => tree)) }, { unknownKeys: "deny" });
const trees = fc.constantFrom(
  { n: 1, kids: [{ n: 2, kids: [] }] },
  { n: 1, kids: [{ n: 2.5, kids: [] }] },
);

const everything = twins({
  optionalTakesNull: true,
  leaves: [
    [tree, trees],
    [parseString.with({ minLength: 2 }), fc.constantFrom("ab", " a", " ab ")],
    [parseInteger.with({ min: 1 }), fc.constantFrom(1, "2", 0)],
    [parseOneOf(["a", 1]), fc.constantFrom("a", "A", "1")],
    [parseDuration.with({ unit: "s", max: 5000 }), fc.constantFrom(1, 6, "2s")],
    [parseArray.with({ ensureItem: parseBoolean }), fc.constantFrom([true], "yes,no")],
    [parseJson(union(ensureString, ensureNumber)), fc.constantFrom(1, "a", '"a"')],
    [pipe(ensureString, ensureString.with({ minLength: 2 })), fc.constantFrom("a", "ab")],
    [recordOf(ensureNumber, { ensureKey: oneOf(["a", "b"]) }), fc.constantFrom({ a: 1 }, { c: 1 })],
  ],
  options: [
    { isOptional: true },
    { default: "auto" },
    { default: undefined },
    { fallback: [0] },
    { description: "a" },
    { default: 1, redact: true },
  ],
});

test("what the input schema admits is accepted, and results pass the output schema", () => {
  const counts = { admitted: 0, results: 0 };
  fc.assert(
    fc.property(everything, targets, ([inner, , values], target) => {
      const schema = shape({ value: inner });
      const [input, output] = ["input", "output"].map((io) => validatorOf(schema, target, io));
      for (const data of values.map((value) => ({ value }))) {
        const result = check(data, schema);
        if (input(data) && isExact(schema, target)) assert.ok(result.ok && ++counts.admitted);
        if (result.ok)
          assert.ok(
            output(JSON.parse(JSON.stringify(result.value))) && ++counts.results,
            JSON.stringify([result.value, output.schema]),
          );
      }
    }),
    runs(500),
  );
  assert.ok(counts.admitted > 500 && counts.results > counts.admitted, JSON.stringify(counts));
});

test("with strict, deny and no defaults, the two agree both ways", () => {
  const counts = { true: 0, false: 0 };
  fc.assert(
    fc.property(
      twins({ deny: fc.constant(true), optionalTakesNull: true, leaves: [[tree, trees]] }),
      targets,
      ([loose, , values], target) => {
        const schema = loose.with({ strict: true });
        fc.pre(isExact(schema, target));
        const input = validatorOf(schema, target, "input");
        for (const value of values) {
          const { ok } = check(value, schema);
          assert.equal(input(value), ok, JSON.stringify([value, input.schema]));
          counts[ok]++;
        }
      },
    ),
    runs(500),
  );
  assert.ok(
    counts.true > counts.false / 3 && counts.false > counts.true / 3,
    JSON.stringify(counts),
  );
});

test("a pattern matches what its expression does", () => {
  const pieces = [
    "a",
    "Z",
    "[a-c]",
    "[^B-D]",
    "[-x]",
    "[\\w-]",
    "[A-z]",
    "\\d",
    "\\-",
    "\\_",
    ".",
    "(a|B)",
    "b+",
    "^",
    "$",
    "\\b",
    "[\\w-.]",
    "[.-\\d]",
    "[\\d-a-c]",
    "[\\_\\-]",
    "\\p{L}",
    "\\u{2}",
    "a{1\\,2}",
    "{",
    "}",
    "]",
    "\\x41",
    "\\z",
  ];
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 }),
      fc.subarray(["i", "s", "y", "g"]),
      fc.array(fc.string({ unit: fc.constantFrom(..."aAbBcCxXzZpu1-_.,{}]\n"), maxLength: 3 })),
      (parts, flags, texts) => {
        const pattern = new RegExp(parts.join(""), flags.join(""));
        const written = toJsonSchema(ensureString.with({ pattern }), {
          unrepresentable: "any",
        }).pattern;
        fc.pre(written !== undefined);
        for (const text of texts)
          assert.equal(new RegExp(written, "u").test(text), isString(text, { pattern }));
      },
    ),
    runs(1000),
  );
});
