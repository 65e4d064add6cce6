import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { apiPage } from "../scripts/api.js";
import { ROOT, run, runNode } from "./support/child.js";
import { codeBlocks, runExample, tableExamples, withTypeChecks } from "./support/examples.js";
import { ENTRIES, TYPES } from "./support/paths.js";
import { linkedProject } from "./support/project.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];

const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

/** Compiles each piece of code as a module of its own, in strict TypeScript. */
function compile(context, modules) {
  const cwd = linkedProject(context);
  symlinkSync(join(ROOT, "node_modules/@types"), join(cwd, "node_modules/@types"), "junction");
  const files = modules.map((code, index) => {
    writeFileSync(join(cwd, `${index}.mts`), withTypeChecks(code));
    return `${index}.mts`;
  });
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--types", "node"];
  run(join(ROOT, "node_modules/.bin/tsc"), [...flags, ...files], { cwd });
}

test("a wrong example fails", async () => {
  const table = (result) => `| \`parseNumber\` of | gives |\n| - | - |\n| \`"1"\` | ${result} |\n`;
  for (const code of [
    "isString(1); // true",
    "isString(1);\n// => true",
    "if (isString(1)) isString(1); // false",
    'ensureString(null); // throws "other"',
    'await checkAsync(null, ensureString); // throws "null is not a string"',
    'ensureString(null); // throws RangeError "null is not a string"',
    ...["`2`", "_type_"].map(table).flatMap(tableExamples),
  ]) {
    await assert.rejects(() => runExample(code), assert.AssertionError);
  }
});

for (const page of PAGES) {
  test(`the examples and links of ${page} hold`, async () => {
    const markdown = read(page);
    for (const code of [...codeBlocks(markdown, "js"), ...tableExamples(markdown)])
      await assert.doesNotReject(() => runExample(code), code);
    for (const code of codeBlocks(markdown, "ts"))
      await assert.doesNotReject(() => runExample(code, {}), code);
    for (const [link, file, anchor] of markdown.matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(join(ROOT, target)), link);
      if (anchor) assert.ok(anchorsOf(target).includes(anchor), link);
    }
  });
}

test("the TypeScript examples compile, and have their stated types", (context) => {
  const blocks = PAGES.flatMap((page) => codeBlocks(read(page), "ts"));
  assert.ok(blocks.length);
  compile(context, blocks);
  assert.throws(() => compile(context, ["type Wrong = string; // number"]), /satisfy/);
});

test("on a new user's pages, only an example of require is JavaScript, and it is complete", async () => {
  for (const page of ["README.md", "docs/guide.md", "docs/recipes.md"]) {
    for (const code of codeBlocks(read(page), "js")) {
      assert.match(code, /require\(/);
      await assert.doesNotReject(() => runExample(code, {}), code);
    }
  }
});

test("the README shows what its example prints", () => {
  assert.equal(
    codeBlocks(read("README.md"), "text")[0].trim(),
    runNode(["examples/arguments.cjs"]),
  );
});

test("every export has an example in its comment, which holds", async () => {
  for (const { path } of ENTRIES) {
    const code = /@example\n([^]*?) \*\//.exec(read(`src/${path}.ts`))?.[1].replace(/^ \* ?/gm, "");
    assert.ok(code, path);
    await assert.doesNotReject(() => runExample(code), path);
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
