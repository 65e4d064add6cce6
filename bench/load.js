/* Prints how long a new process takes to load the package, beside a peer. */
import { execFileSync } from "node:child_process";

const ROUNDS = 15;

function timeOf(call, folder) {
  const code = `const start = performance.now();
    Promise.resolve(${call}).then(() => console.log(performance.now() - start));`;
  const cwd = new URL(folder, import.meta.url);
  return Number(execFileSync(process.execPath, ["-e", code], { cwd }));
}

for (const [ours, theirs] of [
  ['import("ensurekit")', 'import("zod")'],
  ['require("ensurekit").ensureString', 'require("zod")'],
  ['require("ensurekit/natural-number/ensure")', 'require("type/natural-number/ensure")'],
]) {
  const rounds = Array.from({ length: ROUNDS }, () => [timeOf(ours, ".."), timeOf(theirs, ".")]);
  const [our, their] = [0, 1].map((index) => Math.min(...rounds.map((times) => times[index])));
  console.log(
    `${ours} (${our.toFixed(1)} ms): ${(our / their).toFixed(2)} of the time of ${theirs}`,
  );
}
