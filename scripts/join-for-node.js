/*
 * Node.js spends far longer on finding and opening a module than on running it, so it gets builds of
 * its own, in dist/node. Bundlers keep the small files of dist/esm, which they can leave out one by one.
 */
import { writeFileSync } from "node:fs";
import { rollup } from "rollup";
import { entries, isPublic, modules } from "./entries.js";

/** The files that a module loads, with itself. */
function filesOf(id, getModuleInfo) {
  const files = new Set([id]);
  for (const file of files) for (const next of getModuleInfo(file).importedIds) files.add(next);
  return [...files];
}

/** What the paths that need no engine load. */
let light;

/** One file for arguments, and one for what needs the engine. Test data stays out of both. */
function chunkOf(id, { getModuleInfo, getModuleIds }) {
  if (/[\\/]esm[\\/](index\.js$|testing[\\/])/.test(id)) return;
  light ??= new Set(
    [...getModuleIds()]
      .filter((each) => getModuleInfo(each).isEntry)
      .map((entry) => filesOf(entry, getModuleInfo))
      .filter((files) => !files.some((file) => /[\\/]lib[\\/]engine[\\/]/.test(file)))
      .flat(),
  );
  return light.has(id) ? "arguments" : "engine";
}

/** Each public path hands on a function of the joined files, so the root and a deep path give the same. */
async function joinModules() {
  const paths = ["index", ...modules().filter(isPublic)];
  const bundle = await rollup({
    input: Object.fromEntries(paths.map((path) => [path, `dist/esm/${path}.js`])),
    // A path exports nothing but its own.
    preserveEntrySignatures: "strict",
    onwarn({ message }) {
      throw new Error(message);
    },
  });
  await bundle.write({
    dir: "dist/node",
    chunkFileNames: "joined/[name].js",
    manualChunks: chunkOf,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
  });
}

/** A CommonJS root that requires each name on first use. */
function writeLazyRoot() {
  const inRoot = entries().filter(({ path }) => !path.startsWith("testing/"));
  const lines = inRoot.map(
    ({ path, name }) => `lazily("${name}", () => require("../commonjs/${path}.js"));`,
  );
  writeFileSync(
    "dist/node/index.cjs",
    `"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
// A name is configurable so that a test runner can replace it, as jest.spyOn does.
function lazily(name, load) {
  let entry;
  Object.defineProperty(exports, name, { configurable: true, enumerable: true, get: () => (entry ??= load()) });
}
${lines.join("\n")}
// Never runs. Node.js reads the names from it, for an import of a module that hands these on.
0 && (module.exports = { ${inRoot.map(({ name }) => name).join(", ")} });
`,
  );
}

await joinModules();
writeLazyRoot();
