/* Bundles imports from the root with esbuild, minified and gzipped. Fails where one is over its limit. */
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const LIMITS = [
  [["isPlainObject"], 350],
  [["ensureNaturalNumber"], 1366],
  [["ensureString", "ensureNaturalNumber", "ensureDate", "isObject"], 1900],
  [
    ["shape", "arrayOf", "ensureString", "ensureNumber", "ensureBoolean", "ensureNaturalNumber"],
    3000,
  ],
];

for (const [names, limit] of LIMITS) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${names.join(", ")} } from "ensurekit";`,
      resolveDir: fileURLToPath(new URL("..", import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(`${names.join(", ")}: ${size} B (limit ${limit})`);
  if (size > limit) process.exitCode = 1;
}
