/* Mends the `exports` that tshy writes. */
import { readFileSync, writeFileSync } from "node:fs";
import { TYPE_PATHS } from "./type-paths.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const { exports } = manifest;
// Before 16.10, Node.js knows no pattern that goes on after its star, as "./*.js" does.
for (const path of TYPE_PATHS) {
  exports[`./${path}.js`] ??= {
    require: `./dist/commonjs/${path}.js`,
    import: { types: `./dist/esm/${path}.d.ts`, default: `./dist/esm/${path}.js` },
  };
}
for (const [path, target] of Object.entries(exports)) {
  if (!target.require) continue;
  const { types, default: file } = target.import;
  // A bundler for Node.js has both conditions, and Node.js itself only the second.
  const imported = file && {
    types,
    module: file,
    node: file.replace("/esm/", "/node/"),
    default: file,
  };
  // With `import` first, a resolver that has both conditions hands `require` the ESM file.
  exports[path] = { require: target.require, import: imported ?? target.import };
  // With `module: "commonjs"`, TypeScript 6 and 7 resolve under `require`, but search for a file's
  // public path under `import` and `default`. Without that path, they cannot write a declaration.
  if (target.require.types) exports[path].default = { types: target.require.types };
}
exports["."].require.default = "./dist/node/index.cjs";
writeFileSync("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
