import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TYPE_PATHS } from "../../scripts/type-paths.js";

/** Writes a program for `type` into a folder. It loads every path, with and without its extension. */
export function writeProgram(folder, manifest) {
  cpSync(new URL("project", import.meta.url), folder, { recursive: true });
  const calls = TYPE_PATHS.map((path) => `require("type/${path}"), require("type/${path}.js")`);
  writeFileSync(join(folder, "every-path.js"), `module.exports = [${calls.join()}];`);
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
}
