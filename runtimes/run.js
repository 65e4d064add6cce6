/* Runs the behaviour tables of test/tables on the packed package, in every supported runtime. */
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { pack } from "../scripts/pack.js";
import { runInBrowser } from "./browser.js";
import { BUNDLERS, withBrokenWebpack } from "./bundlers.js";
import { writeProgram } from "./drop-in/program.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "ensurekit-runtimes-"));
const cwd = join(scratch, "project");
const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
const run = (command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8" }).trim();

const COMMANDS = {
  ...Object.fromEntries(
    [20, 22, 24].map((major) => [`Node.js ${major}`, [here(`node_modules/node${major}/bin/node`)]]),
  ),
  Bun: [here("node_modules/.bin/bun")],
  Deno: [here("node_modules/.bin/deno"), "run", "--allow-read"],
};

function print(title, { rows, failures }) {
  console.log(`${title}: ${rows - failures.length} of ${rows} rows`);
  for (const failure of failures) console.log(`  ${failure}`);
  if (failures.length || !rows) process.exitCode = 1;
}

/** Runs one file of tests, and gives how many it has and what failed. */
function runJest(file) {
  const config = { transform: {}, testMatch: [`<rootDir>/${file}`], watchman: false };
  const args = ["--json", "--config", JSON.stringify(config)];
  const { status, stdout, stderr } = spawnSync(here("node_modules/.bin/jest"), args, {
    cwd,
    encoding: "utf8",
  });
  return { rows: JSON.parse(stdout).numTotalTests, failures: status === 0 ? [] : [stderr] };
}

/** Jest loads the CommonJS build, so the tables are brought to CommonJS too. */
function runTablesInJest() {
  buildSync({
    entryPoints: [join(cwd, "report.js")],
    outfile: join(cwd, "report.cjs"),
    bundle: true,
    packages: "external",
    platform: "node",
    banner: { js: '"use strict";' },
  });
  const { failures } = runJest("jest.test.cjs");
  return { ...JSON.parse(readFileSync(join(cwd, "jest.json"), "utf8")), failures };
}

/** Runs the tables by `import`, and a program written for `type` by `require`, from each bundler's build. */
async function runBundles() {
  const expected = run(process.execPath, "type/print.js");
  for (const [title, bundle] of Object.entries(BUNDLERS)) {
    print(title, JSON.parse(run(process.execPath, await bundle(cwd, "bundled.js"))));
    const actual = run(process.execPath, await bundle(cwd, "type/print.js"));
    print(`${title}, the paths of type`, {
      rows: 1,
      failures: actual === expected ? [] : [actual],
    });
  }
}

/** A bundle that fails at load is noticed. One that loads must be right. */
async function runBrokenBundle() {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [await withBrokenWebpack(cwd, "transform.js")],
    { encoding: "utf8" },
  );
  const isSafe = /^SyntaxError/m.test(stderr) || stdout.trim() === "A";
  print("The broken webpack gives no wrong result", {
    rows: 1,
    failures: isSafe ? [] : [stdout + stderr.slice(-500)],
  });
}

/** The program of the drop-in trials, with ensurekit under the name `type`. */
function addProgramForType(tarball) {
  const folder = join(cwd, "type");
  writeProgram(folder, { dependencies: { type: `file:${tarball}` } });
  run("npm", "install", "--prefix", folder, "--no-audit", "--no-fund");
}

try {
  const tarball = pack(scratch);
  cpSync(here("project"), cwd, { recursive: true });
  cpSync(here("../test/tables"), join(cwd, "tables"), { recursive: true });
  writeFileSync(
    join(cwd, "package.json"),
    JSON.stringify({ type: "module", dependencies: { ensurekit: `file:${tarball}` } }),
  );
  run("npm", "install", "--no-audit", "--no-fund");
  for (const [title, [command, ...args]] of Object.entries(COMMANDS)) {
    const version = /\d+\.\d+\.\d+/.exec(run(command, "--version"))[0];
    print(`${title} (${version})`, JSON.parse(run(command, ...args, "server-side.js")));
  }
  print("Jest", runTablesInJest());
  print("Jest with a spy", runJest("spy.test.cjs"));
  print("Jest with jsdom", runJest("jsdom.test.cjs"));
  addProgramForType(tarball);
  await runBundles();
  await runBrokenBundle();
  for (const [title, result] of Object.entries(await runInBrowser(cwd))) print(title, result);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
