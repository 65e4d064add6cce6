/* For a common slip, the compiler's error and the usage error both name the remedy. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { compileFunction } from "node:vm";
import * as k from "ensurekit";
import { errorsInNewest, errorsInOldest } from "./support/compilers.js";

/** The slips, by the words of their remedy. */
const SLIPS = {
  "ensure function": [
    "shape({ name: isString })",
    "extend(shape({}), { name: isString })",
    "withArguments({ name: isString }, () => 1)",
    "tuple([isString])",
    "union(isString, ensureNumber)",
    "pipe(ensureString, isString)",
    "lazy(() => isString)(1)",
    "recordOf(ensureString, { ensureKey: isString })",
    "check(1, isString)",
    "checkAsync(1, isString)",
    "refine(isString, () => true)",
    "transform(isString, () => 1)",
    "withRule(isString, () => {})",
    "withAsyncRule(isString, async () => {})",
    ...["arrayOf", "recordOf", "optional", "nullable", "asIs", "compile"].map(
      (name) => `${name}(isString)`,
    ),
    ...["fromJson", "parseJson", "parseForm", "toJsonSchema", "withJsonSchema"].map(
      (name) => `${name}(isString)`,
    ),
  ],
  "a guard": [
    "assert(1, ensureString)",
    "assert(1, ensureBoolean)",
    "assert(1, shape({}))",
    "anyOf(isString, ensureNumber)",
    "allOf(isString, ensureNumber)",
    "not(ensureString)",
  ],
  "separate arguments": [
    "union([ensureString, ensureNumber])",
    "union([ensureString, ensureNumber], { ordered: true })",
    "pipe([ensureString, ensureNumber])",
  ],
};

const CASES = Object.entries(SLIPS).flatMap(([remedy, slips]) =>
  slips.map((code) => ({ code, remedy })),
);
const NAMES = Object.keys(k).filter((name) => CASES.some(({ code }) => code.includes(name)));

const LINES = [`import { ${NAMES} } from "ensurekit";`, ...CASES.map(({ code }) => `${code};`)];

for (const errorsIn of [errorsInOldest, errorsInNewest]) {
  test(`${errorsIn.name}: the first three lines name the remedy`, async () => {
    const errors = await errorsIn(LINES);
    const firstLines = (code) =>
      errors
        .find((error) => error.startsWith(`${code};\n`))
        ?.split("\n")
        .slice(1, 4)
        .join("\n");
    const silent = CASES.filter(({ code, remedy }) => !firstLines(code)?.includes(remedy));
    assert.deepEqual(
      silent.map(({ code }) => [code, firstLines(code)]),
      [],
    );
  });
}

test("the usage error names the same remedy", async () => {
  for (const { code, remedy } of CASES) {
    const run = compileFunction(`return ${code};`, NAMES);
    await assert.rejects(
      async () => run(...NAMES.map((name) => k[name])),
      { name: "TypeError", message: new RegExp(remedy) },
      code,
    );
  }
});
