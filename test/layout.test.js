/* What may import what. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { modules } from "../scripts/entries.js";
import { ROOT, runNode } from "./support/child.js";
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

/** The folders of lib, from the lowest up. Each imports only from itself and from those before it. */
const LAYERS = [
  "values",
  "brands",
  "arguments",
  "calendar",
  "engine",
  "issues",
  "contents",
  "text",
];

test("the layers of lib have no circle between them, not even of types", () => {
  const layerOf = (path) => LAYERS.indexOf(path.split("/")[1]);
  for (const path of modules().filter((each) => each.startsWith("lib/") && layerOf(each) >= 0)) {
    for (const [, specifier] of sourceOf(path).matchAll(/ from "([^"]*)";$/gm)) {
      const target = posix.join(posix.dirname(path), specifier);
      assert.ok(layerOf(target) <= layerOf(path), `${path} imports ${target}`);
    }
  }
});

test("an is, assert, and the ensure of a type without contents load nothing of the engine", () => {
  const plain = ENTRIES.map(({ path }) => path).filter(
    (path) =>
      /\/(is|coerce|ensure)$|^(assert|define-type)$|^(predicate|format)\//.test(path) &&
      !/^(array|iterable|plain-object)\/ensure$/.test(path),
  );
  const loadsEngine = (paths) => {
    const code = `for (const path of ${JSON.stringify(paths)}) require("ensurekit/" + path);
      console.log(Object.keys(require.cache).some((file) => /lib.(engine|issues|contents|text)/.test(file)))`;
    const joined = paths.map((path) => readFileSync(`${ROOT}/dist/node/${path}.js`, "utf8"));
    return [runNode(["-e", code]) === "true", joined.some((text) => text.includes("engine.js"))];
  };
  assert.deepEqual(loadsEngine(plain), [false, false]);
  assert.deepEqual(loadsEngine(["array/ensure"]), [true, true]);
  assert.doesNotMatch(readFileSync(`${ROOT}/dist/node/joined/arguments.js`, "utf8"), /^import /m);
});

test("the CommonJS root loads a name on first use", () => {
  const code = `const kit = require("ensurekit"), count = () => Object.keys(require.cache).length;
    console.log(count(), kit.isObject === require("ensurekit/object/is") && count() < 5)`;
  assert.equal(runNode(["-e", code]), "1 true");
});

test("a name of the CommonJS root can be redefined", () => {
  const code = `console.log(Object.defineProperty(require("ensurekit"), "isEmail", { value: 7 }).isEmail)`;
  assert.equal(runNode(["-e", code]), "7");
});

test("a bundler for Node.js gets the small files", () => {
  const stdin = { contents: 'export { isObject } from "ensurekit";', resolveDir: ROOT };
  const { outputFiles } = buildSync({
    stdin,
    platform: "node",
    bundle: true,
    format: "esm",
    write: false,
  });
  assert.match(outputFiles[0].text, /dist\/esm\/object\/is\.js/);
});

test("only compile generates code", () => {
  const generating = modules().filter((path) =>
    /\b(eval|Function)\(|\(Function,/.test(sourceOf(path)),
  );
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
