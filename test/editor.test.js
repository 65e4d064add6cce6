/* What an editor shows, through TypeScript's language service. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { completions, documentation, errors, hover } from "./support/language-service.js";

const COMMON =
  "default makeDefault defaultInput isOptional fallback strict description jsonSchema name errorMessage messages errorCode Error redact";
const STRING = "minLength maxLength denyEmpty denyBlank pattern format";
const SHAPE = "unknownKeys partial locale timeZone";

/** Each place where options are written, as §, with the options of its own. */
const PLACES = [
  ["kit.ensureString(value, §)", STRING],
  ["kit.ensureString.with(§)", STRING],
  ["kit.ensureString.with({ maxLength: 1 })(value, §)", STRING],
  ["kit.ensureArray(value, §)", "minLength maxLength denyEmpty ensureItem"],
  ["kit.parseNumber(value, §)", "min max above below multipleOf locale unit"],
  [
    "kit.parseDate(value, §)",
    "min max above below locale timeZone disambiguation twoDigitYearsFrom epochUnit",
  ],
  ["kit.parseByteSize(value, §)", "min max above below locale unit binary"],
  ["kit.ensureInteger(value, §)", "min max above below multipleOf allowInfinity"],
  ["kit.ensureInteger.with(§)", "min max above below multipleOf allowInfinity"],
  ["kit.shape({ a: kit.ensureString }, §)", SHAPE],
  ["kit.shape({ a: kit.ensureString }).with(§)", SHAPE],
  ["kit.shape({ a: kit.ensureString })(value, §)", SHAPE],
  ["kit.recordOf(kit.ensureString, §)", "denyEmpty ensureKey locale timeZone"],
  ["kit.union(kit.ensureString, kit.ensureDate).with(§)", "ordered locale timeZone"],
  ["kit.check(value, kit.ensureString, §)", `${STRING} locale timeZone`],
];

for (const [code, own] of PLACES) {
  test(`${code} completes every option, each with a line of doc`, () => {
    const offered = completions(code.replace("§", "{ § }"));
    assert.deepEqual(Object.keys(offered).sort(), `${COMMON} ${own}`.split(" ").sort());
    assert.deepEqual(
      Object.keys(offered).filter((name) => !offered[name]),
      [],
    );
  });

  test(`${code} names a misspelt option`, () => {
    assert.deepEqual(errors(code.replace("§", '{ name: "a", isOptional: true }')), []);
    for (const options of ["{ isOptinal: true }", '{ name: "a", isOptinal: true }']) {
      const found = errors(code.replace("§", options));
      assert.equal(found.length, 1);
      assert.match(found[0], /'isOptinal' does not exist.*Did you mean to write 'isOptional'/);
    }
    assert.match(
      errors(`const options = { name: "a", isOptinal: true }; ${code.replace("§", "options")}`)[0],
      /isOptinal is no option/,
    );
  });
}

test("assert names a misspelt option in one line, and its hover describes it", () => {
  for (const guard of ["isInteger", "isPlainObject", "isFunction", "oneOf([1]).is"]) {
    const found = errors(`kit.assert(value, kit.${guard}, { name: "a", isOptinal: true });`);
    assert.equal(found.length, 1);
    assert.match(found[0], /^Object literal .*'isOptinal' .*Did you mean to write 'isOptional'\?$/);
  }
  assert.match(
    documentation("kit.§assert({}, kit.isPlainObject)"),
    /^Throws unless the value passes/,
  );
  assert.doesNotMatch(hover("kit.§assert(value, kit.isString)"), /overload/);
});

test("isBuffer narrows to Buffer where Node.js has declared it", () => {
  const code = "if (kit.isBuffer(value)) §value;";
  assert.match(hover(code), /: Uint8Array/);
  assert.match(hover(`import type {} from "node"; ${code}`), /: Buffer/);
});

test("hovers show plain types", () => {
  for (const [code, type] of [
    ["kit.ensureString(value, { isOptional: true })", "string | null"],
    ['kit.ensureNumber(value, { default: "auto" })', 'number | "auto"'],
    [
      "kit.ensureArray(value, { ensureItem: kit.ensureString, isOptional: true })",
      "string[] | null",
    ],
    ["kit.ensureInteger.with({ max: 5 }).with({ fallback: null })(value)", "number | null"],
    [
      "kit.shape({ a: kit.ensureInteger.with({ isOptional: true }), b: kit.optional(kit.tuple([kit.parseDate])) })(value)",
      "{ a: number | null; b?: [Date] | undefined; }",
    ],
    ["value as kit.InferInput<typeof query>", "{ q: string; page?: string | number | undefined; }"],
  ]) {
    const query =
      "const query = kit.shape({ q: kit.parseString, page: kit.parseInteger.with({ default: 1 }) });";
    assert.equal(hover(`${query} const §result = ${code}`), `const result: ${type}`);
  }
  const helper =
    /\b(Or|Beyond|Result|Merge|Flat|Exact|Over|Wrapping|Union|Piped|\w+Outputs|\w+Inputs|Infer\w*)</;
  for (const code of [
    "kit.§ensureString(value, { isOptional: true })",
    "const §port = kit.ensureInteger.with({ max: 5 }).with({ isOptional: true })",
    "const §schema = kit.shape({ a: kit.nullable(kit.union(kit.ensureDate, kit.pipe(kit.parseString, kit.parseUrl))) })",
  ]) {
    assert.doesNotMatch(hover(code), helper);
  }
});
