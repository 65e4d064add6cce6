/* Bundles imports from the root with esbuild, minified and gzipped, and fails where one is over its limit. */
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** A limit is a little above the size, for the differences between versions of zlib. */
const LIMITS = {
  isPlainObject: 390,
  "assert, isNumber, isFinite, isFunction": 3420,
  ensureNaturalNumber: 3735,
  "ensureNaturalNumber, ensureString, ensureDate, isObject": 4970,
  "shape, arrayOf, ensureInteger, ensureNumber, ensureString, ensureBoolean": 12_230,
  parseDate: 15_780,
};

for (const [names, limit] of Object.entries(LIMITS)) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from "ensurekit";`, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(`${names}: ${size} B (limit ${limit})`);
  if (size > limit) process.exitCode = 1;
}
