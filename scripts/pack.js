import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const ROOT = new URL("../", import.meta.url);

/**
 * Packs the package as it is built, and gives the tarball's path. It packs a copy that has no
 * `prepare` script, which would rebuild `dist` under the tests that are using it.
 */
export function pack(directory) {
  const copy = join(directory, "package");
  const manifest = JSON.parse(readFileSync(new URL("package.json", ROOT), "utf8"));
  delete manifest.scripts.prepare;
  mkdirSync(copy, { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  // The entries that start with a slash are made by `prepack`, which needs `scripts`.
  const listed = manifest.files.filter((name) => !name.startsWith("/"));
  for (const name of [...listed, "scripts", "README.md", "LICENSE"]) {
    cpSync(new URL(name, ROOT), join(copy, name), { recursive: true });
  }
  const name = execFileSync("npm", ["pack", "--silent", "--pack-destination", directory], {
    cwd: copy,
    encoding: "utf8",
  });
  return join(directory, name.trim());
}
