/*
 * Joins the modules that every ensure function needs into one file of the CommonJS build. `require`
 * costs by the file, and apart they take twice as long to load as `type` does. The ESM build keeps
 * them apart, for bundlers.
 */
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { buildSync } from "esbuild";
import { modules } from "./entries.js";

const CORE = "lib/core";
const MEMBERS = [
  "create-ensure",
  "defaults",
  "error",
  "faults",
  "leaf",
  "message",
  "refuse",
  "constraints/bounds",
  "constraints/length",
  "constraints/number",
  "constraints/range",
  "constraints/string",
  "joined-size",
  "joins-several",
  "limits",
  "options",
  "is-plain",
].map((name) => `lib/${name}`);

function relative(from, to) {
  const path = posix.relative(posix.dirname(from), to);
  return `${path.startsWith(".") ? "" : "./"}${path}.js`;
}

const others = modules().filter((path) => !MEMBERS.includes(path));
const { outputFiles } = buildSync({
  stdin: {
    contents: MEMBERS.map((path) => `export * from "./${path}.js";`).join("\n"),
    resolveDir: "dist/esm",
  },
  external: others.map((path) => `./dist/esm/${path}.js`),
  outfile: `dist/esm/${CORE}.js`,
  bundle: true,
  format: "esm",
  write: false,
});

// esbuild's own CommonJS output reaches every export through a getter, which is slow to call.
const core = outputFiles[0].text
  .replace(
    /^import (\{[^}]*\}) from (".*");$/gm,
    (_, names, path) => `const ${names.replaceAll(" as ", ": ")} = require(${path});`,
  )
  .replace(/^export (\{[\w\s,]*\});$/m, "module.exports = $1;")
  // A `var` could change, so the engine would not fold it.
  .replace(/^var /gm, "const ");
if (/^(?:import|export) |\w as \w+,?$/m.test(core))
  throw new Error(`${CORE}: an import or export was not rewritten`);
writeFileSync(`dist/commonjs/${CORE}.js`, `"use strict";\n${core}`);

for (const path of MEMBERS) rmSync(`dist/commonjs/${path}.js`);
for (const path of others) {
  const file = `dist/commonjs/${path}.js`;
  const redirect = (text, member) =>
    text.replaceAll(`require("${relative(path, member)}")`, `require("${relative(path, CORE)}")`);
  writeFileSync(file, MEMBERS.reduce(redirect, readFileSync(file, "utf8")));
}
