/* Each bundles print.js of a project, and gives the file's path. None of them reads `exports`. */
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";

const require = createRequire(import.meta.url);

async function webpack(cwd) {
  const stats = await promisify(require("webpack"))({
    mode: "production",
    context: cwd,
    entry: "./print.js",
    output: { path: cwd, filename: "webpack.js" },
  });
  if (stats.hasErrors()) throw new Error(stats.toString());
  return join(cwd, "webpack.js");
}

async function browserify(cwd) {
  const bundler = require("browserify")(join(cwd, "print.js"));
  writeFileSync(join(cwd, "browserify.js"), await promisify(bundler.bundle.bind(bundler))());
  return join(cwd, "browserify.js");
}

async function metro(cwd) {
  const { getDefaultConfig, mergeConfig } = require("metro-config");
  const runtime = dirname(require.resolve("metro-runtime/package.json"));
  const config = mergeConfig(await getDefaultConfig(cwd), {
    watchFolders: [cwd, runtime],
    resolver: { useWatchman: false, extraNodeModules: { "metro-runtime": runtime } },
    reporter: { update() {} },
    cacheStores: [],
    maxWorkers: 1,
  });
  const { code } = await require("metro").runBuild(config, {
    entry: "print.js",
    platform: "ios",
    minify: false,
  });
  writeFileSync(join(cwd, "metro.js"), code);
  return join(cwd, "metro.js");
}

export const BUNDLERS = { "webpack 4": webpack, browserify, "Metro 0.80": metro };
