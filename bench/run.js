/*
 * Prints how many times as fast as each peer ensurekit is. An argument picks works by their title.
 */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { headlineWorks, sharedWorks } from "./works/index.js";

const wanted = new RegExp(process.argv[2] ?? "");
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8" }).trim();
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The median time of each subject. They take turns, so that a slow moment is shared. */
function measure(names, rounds, timeOf) {
  const times = names.map(() => []);
  for (let round = 0; round < rounds; round++)
    names.forEach((name, index) => times[index].push(Number(timeOf(name))));
  return times.map(median);
}

function print(title, [, ...peers], [ours, ...theirs], unit) {
  const ratios = peers.map((peer, index) => `${(theirs[index] / ours).toFixed(2)}x ${peer}`);
  console.log(`${title} (${ours.toPrecision(3)} ${unit}): ${ratios.join(", ")}`);
}

function compare(title, { subjects }, rounds) {
  const names = Object.keys(subjects);
  const digests = names.map((name) => node(here("subject.js"), "digest", title, name));
  const differing = names.filter((_, index) => digests[index] !== digests[0]);
  if (differing.length)
    throw new Error(`${title}: other results than ensurekit's from ${differing.join(", ")}`);
  print(
    title,
    names,
    measure(names, rounds, (name) => node(here("subject.js"), "time", title, name)),
    "ns",
  );
}

function compareColdRequire(title) {
  const project = mkdtempSync(join(tmpdir(), "ensurekit-bench-"));
  const installed = (path) => join(project, "node_modules", path);
  cpSync(here("node_modules/type"), installed("type"), { recursive: true });
  for (const name of ["dist", "package.json"])
    cpSync(here(`../${name}`), installed(`ensurekit/${name}`), { recursive: true });
  mkdirSync(installed("with-exports"));
  writeFileSync(
    installed("with-exports/package.json"),
    JSON.stringify({ exports: { "./*": { require: "./*.js" } } }),
  );
  writeFileSync(installed("with-exports/index.js"), "");
  const names = ["ensurekit", "type"];
  print(
    title,
    names,
    measure(names, 41, (name) => node(here("cold.cjs"), name, project)),
    "ms",
  );
  rmSync(project, { recursive: true });
}

function showScaling(title) {
  for (const mode of ["plain", "compiled"]) {
    const [small, large] = [100_000, 1_000_000].map((count) =>
      JSON.parse(node("--expose-gc", here("scaling.js"), count, mode)),
    );
    const [time, memory] = [0, 1].map((index) => (large[index] / small[index]).toFixed(1));
    console.log(`${title}, ${mode}: ${time}x the time, ${memory}x the memory`);
  }
}

console.log(`Node.js ${process.version}, ${cpus()[0].model}, ${cpus().length} cores`);
const jobs = [
  ...Object.entries(headlineWorks).map(([title, work]) => [title, () => compare(title, work, 5)]),
  ["cold require of the example's entries", compareColdRequire],
  ["ten times the items", showScaling],
  ...Object.entries(await sharedWorks()).map(([title, work]) => [
    `shared: ${title}`,
    () => compare(title, work, 3),
  ]),
];
for (const [title, job] of jobs) if (wanted.test(title)) job(title);
