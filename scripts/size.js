/*
 * Bundles imports from the root with esbuild, minified and gzipped, and fails where one is over its
 * limit. With --parts, it also prints what each part costs: how much smaller a bundle is without
 * it.
 */
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** A limit is a little above the size, for the differences between versions of zlib. */
const BUNDLES = [
  { names: "isPlainObject", limit: 350, parts: {} },
  {
    names: "ensureNaturalNumber",
    limit: 3900,
    parts: {
      "showing a value": ["to-short-string"],
      "messages, which include that": ["issues/describe"],
      "min, max and multipleOf": ["constraints/number"],
      "defaults, fallback, and copies of a bound default": ["engine/fail"],
      "the table of options": ["options/table"],
      "settling and merging options": ["options/settle"],
      "the error and its stack": ["issues/error"],
    },
  },
  {
    names: "ensureString, ensureNaturalNumber, ensureDate, isObject",
    limit: 4930,
    parts: { "string constraints": ["constraints/string"], "knowing a date": ["brands/date"] },
  },
  {
    names: "shape, arrayOf, ensureString, ensureNumber, ensureBoolean, ensureNaturalNumber",
    limit: 9820,
    parts: {
      "listing issues, with paths and secrets": ["issues/report-paths"],
      "requests, promises, and the hint at a near key": ["../schema/private/shape/input"],
      "quick tests of fields": ["engine/part"],
      "functions of another version": ["engine/foreign"],
      is: ["engine/exact"],
    },
  },
];

function sizeOf(names, without = []) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from "ensurekit";`, resolveDir: ROOT },
    absWorkingDir: ROOT,
    external: without.map((path) => `./dist/esm/lib/${path}.js`),
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0].text.replace(/import\{[^}]*\}from"[^"]*";/g, ""), { level: 9 })
    .length;
}

for (const { names, limit, parts } of BUNDLES) {
  const size = sizeOf(names);
  console.log(`${names}: ${size} B (limit ${limit})`);
  if (size > limit) process.exitCode = 1;
  if (!process.argv.includes("--parts")) continue;
  for (const [part, paths] of Object.entries(parts))
    console.log(`  ${part}: ${size - sizeOf(names, paths)} B`);
}
