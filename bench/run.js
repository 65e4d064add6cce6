/*
 * Prints how many times as fast as each peer ensurekit is. An argument picks works by their title.
 */
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { headlineWorks, sharedWorks } from "./works/index.js";

const wanted = new RegExp(process.argv[2] ?? "");
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8" }).trim();

/** The best time of each subject, since a busy machine only adds to it. They take turns. */
function measure(names, rounds, timeOf) {
  const times = names.map(() => []);
  for (let round = 0; round < rounds; round++)
    names.forEach((name, index) => times[index].push(Number(timeOf(name))));
  return times.map((each) => Math.min(...each));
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

function showScaling(title) {
  for (const mode of ["plain", "compiled"]) {
    for (const data of ["good", "failing"]) {
      const [small, large] = [20_000, 200_000].map((count) =>
        JSON.parse(node("--expose-gc", here("scaling.js"), count, mode, data)),
      );
      const [time, memory] = [0, 1].map((index) => (large[index] / small[index]).toFixed(1));
      const whole = `${large[0].toFixed()} ms, ${(large[1] / 1e6).toFixed()} MB`;
      console.log(
        `${title}, ${mode}, ${data} (${whole}): ${time}x the time, ${memory}x the memory`,
      );
    }
  }
}

const WIDTHS = {
  "tagged union": [50, 500, 4000],
  "untagged union": [50, 500, 4000],
  "union of literals": [50, 500, 4000],
  shape: [50, 2000],
  tuple: [50, 2000],
};

function showWide(title) {
  for (const [kind, widths] of Object.entries(WIDTHS)) {
    for (const width of widths) {
      for (const names of [
        ["compiled", "plain"],
        ["compiled.is", "plain.is"],
      ]) {
        const times = measure(names, 3, (name) => node(here("wide.js"), kind, width, name));
        print(`${title}: ${kind} of ${width}, ${names[0]}`, names, times, "ns");
      }
    }
  }
}

console.log(`Node.js ${process.version}, ${cpus()[0].model}, ${cpus().length} cores`);
const jobs = [
  ...Object.entries(headlineWorks).map(([title, work]) => [
    title,
    () => compare(title, work, Number(process.env.ROUNDS ?? 7)),
  ]),
  ["loading", () => console.log(node(here("load.js")))],
  ["type instantiations", () => console.log(node(here("instantiations.js")))],
  ["a recursive schema at ten times the size", showScaling],
  ["scaling in width", showWide],
  ...Object.entries(await sharedWorks()).map(([title, work]) => [
    `shared: ${title}`,
    () => compare(title, work, 3),
  ]),
];
for (const [title, job] of jobs) if (wanted.test(title)) job(title);
