/* What may import what. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { modules } from "../scripts/entries.js";
import { ROOT } from "./support/child.js";
import { ENTRIES } from "./support/paths.js";

const sourceOf = (path) => readFileSync(new URL(`../src/${path}.ts`, import.meta.url), "utf8");

test("lib imports no other folder, only the index imports schema, and nothing imports a package", () => {
  for (const path of modules()) {
    for (const [, specifier] of sourceOf(path).matchAll(/ from "([^"]*)";$/gm)) {
      assert.match(specifier, /^\./, path);
      const [folder] = posix.join(posix.dirname(path), specifier).split("/");
      if (path.startsWith("lib/")) assert.equal(folder, "lib", path);
      if (folder === "schema") assert.match(path, /^(index$|schema\/)/);
    }
  }
});

test("only compile generates code", () => {
  const generating = modules().filter((path) => /\b(eval|Function)\(/.test(sourceOf(path)));
  assert.deepEqual(generating, ["schema/private/compile/source"]);
});

test("a bundle of every ensure, from the root, has no parser in it", () => {
  const hasParser = (pattern) => {
    const names = ENTRIES.filter(({ path }) => pattern.test(path)).map(({ name }) => name);
    const stdin = {
      contents: `export { ${names.join(", ")} } from "ensurekit";`,
      resolveDir: ROOT,
    };
    const { outputFiles } = buildSync({ stdin, bundle: true, format: "esm", write: false });
    return /lib\/text\/|\/parse\.js/.test(outputFiles[0].text);
  };
  assert.deepEqual([hasParser(/ensure$/), hasParser(/^number\/parse$/)], [false, true]);
});
