/* Compiles a release's own type tests and TypeScript examples against the present build. */
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { codeBlocks, withTypeChecks } from "../../test/support/examples.js";
import { ROOT } from "./build.js";

/** A package with the release's tests and examples, and the present build and exports. */
function mixedPackage(release) {
  const folder = mkdtempSync(join(tmpdir(), "ensurekit-types-"));
  const copy = (from, name) => cpSync(join(from, name), join(folder, name), { recursive: true });
  for (const name of ["test", "examples"]) copy(release, name);
  for (const name of ["dist", "package.json", "tsconfig.json"]) copy(ROOT, name);
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}

/** Writes each TypeScript block of the release's pages to a file, and returns the files' names. */
function writeDocExamples(release, folder) {
  const pages = ["README.md", ...readdirSync(join(release, "docs")).map((name) => `docs/${name}`)];
  return pages.flatMap((page) =>
    codeBlocks(readFileSync(join(release, page), "utf8"), "ts").map((code, index) => {
      const file = `${page.replace(/\W/g, "-")}-${index + 1}.mts`;
      writeFileSync(join(folder, file), withTypeChecks(code));
      return file;
    }),
  );
}

/** The commands to run, by title. An early release does not have all of these files. */
function commandsOf(release, folder) {
  const { scripts } = JSON.parse(readFileSync(join(release, "package.json"), "utf8"));
  const existing = (...files) => files.filter((file) => existsSync(join(folder, file)));
  const programs = [
    ...writeDocExamples(release, folder),
    ...existing("examples/retry-map.ts", "test/consumer/library.mts"),
  ];
  const tables = existing("test/assert-types.test.js").map((file) => [file, `node --test ${file}`]);
  return [
    ["the tsd tests", scripts["test:types"]],
    [
      `${programs.length} examples`,
      `tsc --ignoreConfig --strict --noEmit --module nodenext --types node ${programs.join(" ")}`,
    ],
    ...tables,
  ];
}

/** Returns each check's title, with its errors or `undefined`. `release` is the release's folder. */
export function compareTypes(release) {
  const cwd = mixedPackage(release);
  const env = {
    ...process.env,
    PATH: join(ROOT, "node_modules/.bin") + delimiter + process.env.PATH,
  };
  try {
    return commandsOf(release, cwd).map(([title, command]) => {
      const { status, stdout, stderr } = spawnSync(command, {
        cwd,
        env,
        shell: true,
        encoding: "utf8",
      });
      return [title, status === 0 ? undefined : stdout + stderr];
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
