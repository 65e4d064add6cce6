/* Bundles imports from the root with esbuild, minified and gzipped, and fails where one is over its limit. */
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** A limit is a little above the size, for the differences between versions of zlib. */
const LIMITS = {
  isPlainObject: 390,
  "assert, isNumber, isFinite, isFunction": 3560,
  ensureNaturalNumber: 3860,
  "ensureNaturalNumber, ensureString, ensureDate, isObject": 5190,
  "shape, arrayOf, ensureInteger, ensureNumber, ensureString, ensureBoolean": 13_320,
  parseDate: 16_750,
};

/** A bundler cannot tree-shake `require`. The manual compares these two, and they have no limit. */
const REQUIRED = ['require("ensurekit").ensureString', 'require("ensurekit/string/ensure")'];

function bundle(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const code = outputFiles[0].contents;
  return { minified: code.length, gzipped: gzipSync(code, { level: 9 }).length };
}

for (const [names, limit] of Object.entries(LIMITS)) {
  const { gzipped } = bundle(`export { ${names} } from "ensurekit";`);
  console.log(`${names}: ${gzipped} B (limit ${limit})`);
  if (gzipped > limit) process.exitCode = 1;
}

for (const expression of REQUIRED) {
  const { minified, gzipped } = bundle(`export default ${expression};`);
  console.log(`${expression}: ${gzipped} B (${minified} B before gzip)`);
}
