/* A function of a second copy of the package, whose protocol has another number. */
import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import * as kit from "ensurekit";
import { ROOT } from "./support/child.js";
import { failuresOf, mistaken, plainAndCompiled, refused } from "./tables/harness.js";

const folder = mkdtempSync(join(tmpdir(), "ensurekit-other-"));
after(() => rmSync(folder, { recursive: true }));
cpSync(join(ROOT, "dist/esm"), folder, { recursive: true });
for (const name of readdirSync(folder, { recursive: true }).filter((each) =>
  each.endsWith(".js"),
)) {
  const file = join(folder, name);
  writeFileSync(
    file,
    readFileSync(file, "utf8").replace(/\d+ \/\* Protocol\.Version \*\//g, "1000"),
  );
}
const other = await import(pathToFileURL(join(folder, "index.js")));

const { arrayOf, check, compile, optional, shape, union } = kit;

test("the copy has another protocol", () => {
  const versions = [kit, other].map(({ parseNumber }) => parseNumber["~ensurekit.node"].version);
  assert.notEqual(versions[0], versions[1]);
});

const tables = plainAndCompiled(compile, (prepare) => {
  const read = (field, options, value) => prepare(shape({ a: field }, options))({ a: value }).a;
  return {
    "another version inherits strict, locale and timeZone": [
      [() => read(other.parseNumber, { locale: "de" }, "1.234"), 1234],
      [
        () => read(other.shape({ b: other.parseNumber }), { locale: "de" }, { b: "1.234" }),
        { b: 1234 },
      ],
      [() => read(optional(arrayOf(other.parseNumber)), { locale: "de" }, ["1.234"]), [1234]],
      [() => read(union(kit.ensureDate, other.parseNumber), { locale: "de" }, "1.234"), 1234],
      [
        () => read(other.parseDate, { timeZone: "Asia/Tokyo" }, "2024-03-05 09:00"),
        new Date("2024-03-05T00:00Z"),
      ],
      [() => read(other.ensureNumber, { strict: true }, "1"), refused("type@a")],
      [() => read(other.ensureNumber, {}, "1"), 1],
      [() => kit.match(other.ensureNumber)("1"), refused("type")],
      [
        () => kit.ensureArray(["1"], { ensureItem: other.ensureNumber, strict: true }),
        refused("type@0"),
      ],
    ],
    "its own options win over those that it inherits": [
      [() => read(other.parseNumber.with({ locale: "en" }), { locale: "de" }, "1.234"), 1.234],
      [() => read(other.ensureNumber.with({ strict: false }), { strict: true }, "1"), 1],
      [() => read(other.ensureNumber.with({ strict: true }), {}, "1"), refused("type@a")],
    ],
    "it gets the options of check": [
      [
        () => check("1.234", other.parseNumber.with({ locale: "en" }), { locale: "de" }).value,
        1234,
      ],
      [() => check(5, other.ensureNumber, { max: 4 }).issues[0].code, "range"],
      [() => check(null, other.ensureNumber, { default: 1 }).value, 1],
      [
        () => check("x", other.ensureNumber, { name: "n" }).issues[0].message,
        "Expected a number for n, received x",
      ],
      [() => check("x", other.ensureNumber, { errorMessage: "%v!" }).issues[0].message, "x!"],
      [
        () => check("x", other.ensureNumber, { redact: true }).issues[0].message,
        "<redacted> is not a number",
      ],
      [() => check({}, other.shape({ a: other.ensureNumber }), { partial: true }).value, {}],
    ],
    "fromJson cannot give it the rules, and says so": [
      other.ensureString,
      optional(other.shape({})),
      kit.lazy(() => other.ensureString),
      kit.ensureArray.with({ ensureItem: other.ensureString }),
    ].map((field) => [
      () => prepare(kit.fromJson(shape({ a: field })))({ a: [] }),
      mistaken(/same release/),
    ]),
    "its own fromJson keeps its rules": [
      [() => read(other.fromJson(other.optional(other.ensureString)), {}, null), refused("type@a")],
    ],
    "a user's function gets the value alone": [
      [
        () => read(kit.ensureArray.with({ ensureItem: (...args) => args }), { locale: "de" }, [1]),
        [[1]],
      ],
    ],
  };
});

for (const [title, rows] of Object.entries(tables)) {
  test(title, () => assert.deepEqual(failuresOf(rows), []));
}
