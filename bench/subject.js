/*
 * Runs one subject of one work, in a process of its own. Prints a digest of its results, or its
 * time.
 */
import { createHash } from "node:crypto";
import { inspect } from "node:util";
import { Bench } from "tinybench";
import { headlineWorks, sharedWorks } from "./works/index.js";

const [mode, title, name] = process.argv.slice(2);
const work = headlineWorks[title] ?? (await sharedWorks())[title];
const action = await work.subjects[name]();
const inputs = work.inputs();
// Results are kept, so that the engine cannot drop the calls.
const results = inputs.map(() => null);

function batch() {
  for (let index = 0; index < inputs.length; index++) results[index] = action(inputs[index]);
}

if (mode === "digest") {
  batch();
  const same = results.map((result, index) => (result === inputs[index] ? "the input" : result));
  console.log(
    createHash("sha256")
      .update(inspect(same, { depth: null, maxArrayLength: null }))
      .digest("hex"),
  );
} else {
  const time = title in headlineWorks ? 300 : 120;
  const fastest = (task) =>
    new Bench({ time, iterations: 8, warmup: false, throws: true }).add(name, task).runSync()[0]
      .result.latency.min;
  // A round is long enough to have its share of garbage collection.
  const batches = Math.ceil(5 / fastest(batch));
  const round = () => {
    for (let count = 0; count < batches; count++) batch();
  };
  console.log((fastest(round) * 1e6) / batches / inputs.length);
}
