/* The package as a user gets it. These tests need the npm registry. */
import assert from "node:assert/strict";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { isPublic, modules } from "../scripts/entries.js";
import { pack } from "../scripts/pack.js";
import { ROOT, run, runNode } from "./support/child.js";
import { ENTRIES } from "./support/paths.js";

const scratch = mkdtempSync(join(tmpdir(), "ensurekit-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

const tarball = pack(scratch);
const tool = (name) => join(ROOT, "node_modules/.bin", name);

/**
 * A new project with these fields in its package.json, installed, and with the files of
 * test/consumer.
 */
function project(name, manifest) {
  const cwd = join(scratch, name);
  cpSync(join(ROOT, "test/consumer"), cwd, { recursive: true });
  cpSync(join(ROOT, "examples"), cwd, { recursive: true });
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, ...manifest }));
  run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund"], { cwd });
  return { cwd };
}

const installed = project("tarball", { dependencies: { ensurekit: `file:${tarball}` } });

const EXAMPLE_OUTPUT = `{ path: 'notes.txt', min: 0, max: null }
{ path: 'notes.txt', min: 2, max: 12 }
TypeError: null is not a path
TypeError: -1 is not a natural number`;

test("the example runs from the tarball, as CommonJS and as ESM", () => {
  assert.equal(runNode(["arguments.cjs"], installed), EXAMPLE_OUTPUT);
  const source = readFileSync(join(installed.cwd, "arguments.cjs"), "utf8");
  const esm = source.replace(/const (\w+) = require\((".*")\)/g, "import $1 from $2");
  assert.equal(runNode(["--input-type=module", "-e", esm], installed), EXAMPLE_OUTPUT);
});

test("every entry loads in every way, and nothing private does", () => {
  const input = JSON.stringify({
    entries: ENTRIES,
    hidden: modules().filter((path) => !isPublic(path)),
  });
  for (const flags of [[], ["--no-experimental-require-module"]]) {
    assert.equal(runNode([...flags, "entries.cjs", input], installed), `${ENTRIES.length} entries`);
  }
});

test("the public paths are the released ones", () => {
  const released = readFileSync(join(ROOT, "test/released-paths.txt"), "utf8").trim().split("\n");
  assert.deepEqual(
    ENTRIES.map(({ path, name }) => `${path} ${name}`),
    released,
  );
});

test("the packed package has the pages and examples that the README links to", () => {
  const readme = readFileSync(join(installed.cwd, "node_modules/ensurekit/README.md"), "utf8");
  const links = [...readme.matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g)].map(([, link]) => link);
  assert.ok(links.length > 5);
  assert.deepEqual(
    links.filter((link) => !existsSync(join(installed.cwd, "node_modules/ensurekit", link))),
    [],
  );
});

test("publint finds nothing", () => {
  assert.match(
    run(tool("publint"), ["run", tarball, "--strict", "--level", "warning"]),
    /All good/,
  );
});

test("the types resolve in every mode", () => {
  const entrypoints = [".", ...ENTRIES.map(({ path }) => `./${path}`), "./string/ensure.js"];
  assert.match(
    run(tool("attw"), [tarball, "--format", "ascii", "--entrypoints", ...entrypoints]),
    /No problems found/,
  );
});

test("a library can declare what it builds from deep imports, without the types of any platform", () => {
  const options = [
    "--strict",
    "--declaration",
    "--module",
    "nodenext",
    "--lib",
    "es2022",
    "--outDir",
    "out",
  ];
  cpSync(join(installed.cwd, "library.mts"), join(installed.cwd, "library.cts"));
  run(tool("tsc"), [...options, "library.mts", "library.cts"], installed);
  for (const file of ["library.d.mts", "library.d.cts"]) {
    const declarations = readFileSync(join(installed.cwd, "out", file), "utf8");
    run(tool("tsc"), [...options, join("out", file)], installed);
    assert.match(
      declarations,
      /ensureServer: import\("[^"]*"\)\.Shape<\{\s+host: string;\s+port: number;\s+\}/,
    );
  }
});

test("no public type has any in it", () => {
  for (const path of modules()) {
    const declarations = readFileSync(join(ROOT, "dist/esm", `${path}.d.ts`), "utf8");
    assert.doesNotMatch(declarations.replace(/\/\*[^]*?\*\/|"[^"\n]*"/g, ""), /\bany\b/, path);
  }
});

test("packages that depend on type work with ensurekit in its place", () => {
  const type = `file:${tarball}`;
  const dependencies = { d: "1.0.2", ext: "1.7.0", log: "6.3.2", type };
  const replaced = project("dependents", { dependencies, overrides: { type: "$type" } });
  assert.equal(runNode(["dependents.cjs"], replaced), "ensurekit");
});

test("an install from a git URL builds the package", () => {
  const cwd = join(scratch, "repository");
  mkdirSync(cwd);
  for (const name of [
    "src",
    "scripts",
    "package.json",
    "package-lock.json",
    "tsconfig.json",
    ".npmrc",
    ".gitignore",
  ]) {
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Test"]])
    run("git", args, { cwd });
  const fromGit = project("git", { dependencies: { ensurekit: `git+${pathToFileURL(cwd)}` } });
  assert.equal(runNode(["arguments.cjs"], fromGit), EXAMPLE_OUTPUT);
});
