/* Mends the `exports` that tshy writes. */
import { readFileSync, writeFileSync } from "node:fs";
import { TYPE_PATHS } from "./type-paths.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const { exports } = manifest;
// With `import` first, a resolver that has both conditions hands `require` the ESM file.
for (const [path, target] of Object.entries(exports)) {
  if (target.require) exports[path] = { require: target.require, ...target };
}
// Before 16.10, Node.js knows no pattern that goes on after its star, as "./*.js" does.
for (const path of TYPE_PATHS) {
  exports[`./${path}.js`] ??= {
    require: `./dist/commonjs/${path}.js`,
    import: `./dist/esm/${path}.js`,
  };
}
writeFileSync("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
