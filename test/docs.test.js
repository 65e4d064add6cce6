import assert from "node:assert/strict";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { apiPage } from "../scripts/api.js";
import { ROOT, run, runNode } from "./support/child.js";
import { codeBlocks, runExample, tableExamples } from "./support/examples.js";
import { ENTRIES, TYPES } from "./support/paths.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];

test("a wrong example fails", () => {
  const table = (result) => `| \`parseNumber\` of | gives |\n| - | - |\n| \`"1"\` | ${result} |\n`;
  for (const code of [
    "isString(1); // true",
    'ensureString(null); // throws "other"',
    ...["`2`", "_type_"].map(table).flatMap(tableExamples),
  ]) {
    assert.throws(() => runExample(code), assert.AssertionError);
  }
});

for (const page of PAGES) {
  test(`the examples and links of ${page} hold`, () => {
    const markdown = read(page);
    for (const code of [...codeBlocks(markdown, "js"), ...tableExamples(markdown)])
      assert.doesNotThrow(() => runExample(code), code);
    for (const [, link] of markdown.matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g))
      assert.ok(existsSync(join(ROOT, dirname(page), link)), link);
  });
}

test("the TypeScript examples compile", (context) => {
  const cwd = mkdtempSync(join(tmpdir(), "ensurekit-docs-"));
  context.after(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/ensurekit"), "junction");
  const files = PAGES.flatMap((page) => codeBlocks(read(page), "ts")).map((code, index) => {
    writeFileSync(join(cwd, `${index}.mts`), code);
    return `${index}.mts`;
  });
  assert.ok(files.length);
  run(
    join(ROOT, "node_modules/.bin/tsc"),
    ["--strict", "--noEmit", "--module", "nodenext", ...files],
    { cwd },
  );
});

test("the README shows what its example prints", () => {
  assert.equal(
    codeBlocks(read("README.md"), "text")[0].trim(),
    runNode(["examples/arguments.cjs"]),
  );
});

test("every export has an example in its comment, which holds", () => {
  for (const { path } of ENTRIES) {
    const code = /@example\n([^]*?) \*\//.exec(read(`src/${path}.ts`))?.[1].replace(/^ \* ?/gm, "");
    assert.ok(code, path);
    assert.doesNotThrow(() => runExample(code), path);
  }
});

test("docs/api.md is up to date", async () => {
  assert.equal(read("docs/api.md"), await apiPage(), "Run npm run docs:api");
});

test("the reference pages name every type and every other export", () => {
  const docs = PAGES.filter((page) => page !== "docs/api.md")
    .map(read)
    .join("");
  for (const type of TYPES) assert.ok(read("docs/types.md").includes(`\`${type}\``), type);
  for (const { path, name } of ENTRIES)
    assert.ok(/\/(is|coerce|ensure)$/.test(path) || docs.includes(`\`${name}`), name);
});
