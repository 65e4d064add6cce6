/* Prints the nanoseconds that a wide schema takes for a good value, plain or compiled. */
import { requireOurs } from "./support.js";

const [kind, width, mode] = process.argv.slice(2);
const { compile, ensureInteger, ensureString, oneOf, shape, tuple, union } =
  requireOurs("ensurekit");

const indexes = Array.from({ length: Number(width) }, (_, index) => index);
/** Sixteen positions, spread evenly over the members. */
const picks = Array.from({ length: 16 }, (_, pick) => Math.floor(((pick + 0.5) * width) / 16));
const objectOf = (valueAt) => Object.fromEntries(indexes.map((i) => [`f${i}`, valueAt(i)]));

const KINDS = {
  "tagged union": () => [
    union(...indexes.map((i) => shape({ type: oneOf([`t${i}`]), [`f${i}`]: ensureInteger }))),
    picks.map((i) => ({ type: `t${i}`, [`f${i}`]: i })),
  ],
  "untagged union": () => [
    union(...indexes.map((i) => shape({ [`f${i}`]: ensureInteger }))),
    picks.map((i) => ({ [`f${i}`]: i })),
  ],
  "union of literals": () => [
    union(...indexes.map((i) => oneOf([`t${i}`]))),
    picks.map((i) => `t${i}`),
  ],
  shape: () => [
    shape(objectOf((i) => (i % 2 ? ensureString : ensureInteger))),
    [objectOf((i) => (i % 2 ? "a" : i))],
  ],
  tuple: () => [tuple(indexes.map(() => ensureInteger)), [indexes]],
};

const [plain, samples] = KINDS[kind]();
const inputs = JSON.parse(JSON.stringify(samples));
const schema = mode.startsWith("compiled") ? compile(plain) : plain;
const action = mode.endsWith(".is") ? schema.is : schema;

let best = Infinity;
for (let round = 0; round < 30; round++) {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < 10; calls += 4 * inputs.length)
    for (let pass = 0; pass < 4; pass++)
      for (const input of inputs) if (!action(input)) throw new Error("a wrong verdict");
  best = Math.min(best, ((performance.now() - start) * 1e6) / calls);
}
console.log(best);
