/*
 * Brings the CommonJS files that the paths of `type` load down to ES2019, which Node.js 12, webpack 4
 * and browserify can parse. It fails where one of them calls what Node.js 12 lacks.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { transformSync } from "esbuild";
import { TYPE_PATHS } from "./type-paths.js";

const TOO_NEW =
  /Object\.hasOwn\b|\.(?:at|replaceAll|findLast|findLastIndex|toSorted|toReversed|toSpliced)\(|\b\d+n\b/;

const files = new Set(TYPE_PATHS.map((path) => `dist/commonjs/${path}.js`));
for (const file of files) {
  const { code } = transformSync(readFileSync(file, "utf8"), { target: "es2019" });
  const [tooNew] = TOO_NEW.exec(code) ?? [];
  if (tooNew) throw new Error(`${file}: ${tooNew} is newer than ES2019`);
  writeFileSync(file, code);
  for (const [, path] of code.matchAll(/require\("(.*?)"\)/g))
    files.add(posix.join(posix.dirname(file), path));
}
