/*
 * webpack 4, browserify, Jest 27 and Metro 0.80 ignore `exports`, so the packed package has a file at
 * each path of `type`. `npm pack` runs this with "add" before it packs, and with "remove" after.
 */
import { mkdirSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { TYPE_PATHS } from "./type-paths.js";

function addRootFiles(root) {
  for (const path of TYPE_PATHS) {
    const up = "../".repeat(path.split("/").length - 1) || "./";
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(
      join(root, `${path}.js`),
      `module.exports = require("${up}dist/commonjs/${path}.js");\n`,
    );
  }
}

function removeRootFiles(root) {
  for (const path of TYPE_PATHS) rmSync(join(root, `${path}.js`), { force: true });
  for (const folder of new Set(TYPE_PATHS.map(dirname)))
    if (folder !== ".") rmdirSync(join(root, folder));
}

({ add: addRootFiles, remove: removeRootFiles })[process.argv[2]](process.cwd());
