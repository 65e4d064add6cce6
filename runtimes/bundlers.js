/* Production builds, minified. Each function bundles one file of a project for Node.js, and gives the bundle's path. */
import { join } from "node:path";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import * as vite from "vite";
// The broken version has the plain name, since its minifier loads `webpack` by that name.
import brokenWebpack from "webpack";
import webpack from "webpack-working";

async function withWebpack(cwd, entry, compiler = webpack, optimization = {}) {
  const stats = await promisify(compiler)({
    mode: "production",
    target: "node",
    context: cwd,
    optimization,
    entry: join(cwd, entry),
    output: { path: join(cwd, "webpack"), filename: "bundle.cjs" },
  });
  if (stats.hasErrors()) throw new Error(stats.toString());
  return join(cwd, "webpack/bundle.cjs");
}

async function withVite(cwd, entry) {
  await vite.build({
    root: cwd,
    configFile: false,
    logLevel: "error",
    ssr: { noExternal: true },
    build: {
      ssr: entry,
      minify: true,
      outDir: "vite",
      rollupOptions: { output: { entryFileNames: "bundle.mjs" } },
    },
  });
  return join(cwd, "vite/bundle.mjs");
}

async function withEsbuild(cwd, entry) {
  const outfile = join(cwd, "esbuild/bundle.mjs");
  await esbuild.build({
    entryPoints: [join(cwd, entry)],
    outfile,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    logLevel: "error",
  });
  return outfile;
}

export const BUNDLERS = {
  [`webpack ${webpack.version}`]: withWebpack,
  [`webpack ${brokenWebpack.version}, with the workaround of the docs`]: (cwd, entry) =>
    withWebpack(cwd, entry, brokenWebpack, {
      minimizeOptions: { javascript: { compress: false } },
    }),
  [`Vite ${vite.version}`]: withVite,
  [`esbuild ${esbuild.version}`]: withEsbuild,
};

/**
 * The minifier of this version miscompiles ordinary code. Three of its bugs make syntax errors. A fourth
 * inlines a function and gives two variables one name, which makes `transform` reject good values.
 */
export function withBrokenWebpack(cwd, entry) {
  return withWebpack(cwd, entry, brokenWebpack);
}
