/* Tries the packed package with other packages and tools. Build the package first. */
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { pack } from "../scripts/pack.js";
import { checkDeclarations } from "./declarations.js";
import { checkNext } from "./next.js";

const cwd = fileURLToPath(new URL(".", import.meta.url));
const run = (command, ...args) => execFileSync(command, args, { cwd, stdio: "inherit" });

const scratch = mkdtempSync(join(tmpdir(), "ensurekit-integrations-"));
const installed = join(cwd, "node_modules/ensurekit");
try {
  for (const folder of [installed, join(cwd, "out")])
    rmSync(folder, { recursive: true, force: true });
  mkdirSync(installed);
  run("tar", "-xzf", pack(scratch), "-C", installed, "--strip-components=1");
} finally {
  rmSync(scratch, { recursive: true });
}

// Not in tsconfig.json, which the linter reads before this folder is installed.
const types = ["--types", "node"];
// With the compiler that builds the package, and with the one that most editors have.
run("../node_modules/.bin/tsc", ...types);
run(
  process.execPath,
  "../node_modules/@tsd/typescript/typescript/lib/tsc.js",
  "--noEmit",
  ...types,
);
for (const file of readdirSync(join(cwd, "out"))) {
  run(process.execPath, join("out", file));
  console.log(`${file.replace(".js", "")}: compiles and runs`);
}
checkDeclarations(join(cwd, "out/declarations"));
await checkNext(join(cwd, "out/next"));
