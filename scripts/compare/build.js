import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const git = (...args) => execFileSync("git", args, { cwd: ROOT, maxBuffer: 2 ** 28 });

/** Builds a commit with the tools that are installed here, and gives its folder, which is kept. */
export function buildCommit(commit) {
  const hash = git("rev-parse", "--verify", `${commit}^{commit}`).toString().trim();
  const folder = join(tmpdir(), `ensurekit-compare-${hash}`);
  if (existsSync(folder)) return folder;
  // A build that is broken off must not pass for a whole one.
  const cwd = `${folder}-unfinished`;
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd);
  execFileSync("tar", ["-x"], { cwd, input: git("archive", hash) });
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"), "junction");
  execFileSync("npm", ["run", "build"], { cwd });
  renameSync(cwd, folder);
  return folder;
}

/** The exports of a build, and the names of the options that it declares. */
export function load(folder) {
  const declarations = readFileSync(join(folder, "dist/esm/lib/types/options.d.ts"), "utf8");
  return {
    library: createRequire(join(folder, "package.json"))("ensurekit"),
    options: new Set(declarations.match(/\w+(?=\?:)/g)),
  };
}
