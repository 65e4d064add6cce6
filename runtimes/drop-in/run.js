/* Tries the packed package in the place of `type`, with the old tools that `type` works with. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { pack } from "../../scripts/pack.js";
import { BUNDLERS } from "./bundlers.js";
import { writeProgram } from "./program.js";

const tool = (path) => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "ensurekit-drop-in-")));
const [NODE, NODE_12, NODE_16] = [
  process.execPath,
  tool("node12/bin/node"),
  tool("node16/bin/node"),
];

function run(cwd, command, args, env) {
  return execFileSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    stdio: "pipe",
  }).trim();
}

const registry = run(scratch, "npm", ["config", "get", "registry"]);
const INSTALL = {
  npm: ["npm", ["install", "--prefer-offline", "--no-audit", "--no-fund"]],
  pnpm: [
    NODE,
    [
      tool("pnpm/bin/pnpm.cjs"),
      "install",
      "--no-frozen-lockfile",
      "--store-dir",
      join(scratch, "store"),
    ],
  ],
  // yarn refuses a package whose `engines` leave out the Node.js that it runs on.
  yarn: [
    NODE_12,
    [
      tool("yarn/bin/yarn.js"),
      "install",
      "--registry",
      registry,
      "--cache-folder",
      join(scratch, "cache"),
    ],
  ],
};

/** A copy of the project, installed with these fields in its package.json. */
function project(name, manager, manifest) {
  const cwd = join(scratch, name);
  writeProgram(cwd, { name, private: true, ...manifest });
  run(cwd, ...INSTALL[manager], {
    npm_config_update_notifier: "false",
    YARN_DISABLE_SELF_UPDATE_CHECK: "true",
  });
  return cwd;
}

function report(title, actual, expected) {
  assert.equal(actual, expected, title);
  console.log(`${title}: works`);
}

/** The override for each package manager, as the docs give it, with the tarball's real path. */
function overrides(tarball) {
  const page = readFileSync(new URL("../../docs/replacing-type.md", import.meta.url), "utf8");
  const blocks = [...page.matchAll(/^```json\n([^]*?)^```$/gm)].map(([, json]) =>
    JSON.parse(json.replaceAll(/file:[^"]*/g, `file:${tarball}`)),
  );
  return {
    npm: blocks.find((each) => each.overrides),
    pnpm: blocks.find((each) => each.pnpm),
    yarn: blocks.find((each) => each.resolutions),
  };
}

/** Loads a package that depends on `type`, and prints the name of each package that it got as that. */
const DEPENDENT = `
  require("@serverless/sdk");
  const folders = Object.keys(require.cache).flatMap((file) => /^.*node_modules.(type|ensurekit)(?=[\\\\/])/.exec(file)?.[0] ?? []);
  console.log([...new Set(folders.map((folder) => require(folder + "/package.json").name))].join());`;

try {
  const tarball = pack(scratch);
  const expected = run(project("oracle", "npm", { dependencies: { type: "2.7.3" } }), NODE, [
    "print.js",
  ]);
  const cwd = project("aliased", "npm", { dependencies: { type: `file:${tarball}` } });

  for (const node of [NODE_12, NODE_16]) {
    report(`Node.js ${run(cwd, node, ["--version"])}`, run(cwd, node, ["print.js"]), expected);
  }
  for (const [title, bundle] of Object.entries(BUNDLERS)) {
    report(title, run(cwd, NODE, [await bundle(cwd)]), expected);
  }
  const jest = [
    tool("jest/bin/jest.js"),
    "--json",
    "--config",
    JSON.stringify({ transform: {}, watchman: false }),
  ];
  report("Jest 27", JSON.parse(run(cwd, NODE, jest, { EXPECTED: expected })).numPassedTests, 1);

  const both = ["--conditions=import", "--no-experimental-require-module", "print.js"];
  report("require, with the condition import too", run(cwd, NODE, both), expected);
  const stdin = { contents: 'export { isPlainObject } from "type";', resolveDir: cwd };
  const [{ text }] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  report("tree shaking", text.length < 1000, true);

  for (const [manager, manifest] of Object.entries(overrides(tarball))) {
    const dependencies = { ...manifest.dependencies, "@serverless/sdk": "0.5.26" };
    const replaced = project(manager, manager, { ...manifest, dependencies });
    report(
      `the override of ${manager}, with @serverless/sdk`,
      run(replaced, NODE, ["-e", DEPENDENT]),
      "ensurekit",
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
