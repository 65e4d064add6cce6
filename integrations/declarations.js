/* A library that exports schemas writes its declarations, under each of the newest compilers. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const COMPILERS = ["../node_modules/typescript/bin/tsc", "node_modules/typescript-6/bin/tsc"];

/** Only the newest compilers declare `Float16Array`. */
const FLOAT16 = `import { isTypedArray } from "ensurekit";
export const pick = (value: Float16Array | string): Float16Array | number =>
  isTypedArray(value) ? value : value.charCodeAt(0);`;

/** `folder` is a new folder in which "ensurekit" resolves. */
export function checkDeclarations(folder) {
  const deep = readFileSync(new URL("../test/consumer/library.mts", import.meta.url), "utf8");
  const fromRoot = deep.replace(
    /import (\w+) from "ensurekit\/.*"/g,
    'import { $1 } from "ensurekit"',
  );
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  writeFileSync(join(folder, "deep.ts"), deep);
  writeFileSync(join(folder, "root.ts"), fromRoot);
  writeFileSync(join(folder, "float16.ts"), FLOAT16);
  for (const compiler of COMPILERS) {
    const path = fileURLToPath(new URL(compiler, import.meta.url));
    const tsc = (...args) =>
      execFileSync(process.execPath, [path, "--ignoreConfig", "--strict", ...args], {
        cwd: folder,
        stdio: ["ignore", "inherit", "inherit"],
      });
    tsc("--version");
    for (const module of ["commonjs", "nodenext"]) {
      const written = ["deep", "root"].map((name) => `${module}/${name}.d.ts`);
      tsc("--module", module, "--declaration", "--outDir", module, "deep.ts", "root.ts");
      // The declarations compile only if each path in them is public.
      tsc("--module", module, "--noEmit", ...written);
      for (const file of written)
        assert.doesNotMatch(
          readFileSync(join(folder, file), "utf8"),
          /node_modules|dist\/|\bany\b(?!-)/,
        );
      console.log(`declarations with module ${module}: name only public paths`);
    }
    tsc("--lib", "esnext", "--noEmit", "float16.ts");
  }
}
