/* Prints the milliseconds that a recursive schema takes, and the bytes that it holds at its end. Needs --expose-gc. */
import { requireOurs } from "./support.js";

const [count, mode, data] = process.argv.slice(2);
const {
  arrayOf,
  check,
  compile,
  ensureBoolean,
  ensureNumber,
  lazy,
  recordOf,
  refine,
  tuple,
  union,
} = requireOurs("ensurekit");

const json = lazy(() => union(ensureNumber, ensureBoolean, arrayOf(json), recordOf(json)));

// The rule of the last item runs while the call still holds all that it has built.
let onLastItem;
const plain = tuple([json, refine(ensureBoolean, () => onLastItem())]);
const schema = mode === "compiled" ? compile(plain) : plain;

const records = Array.from({ length: Number(count) }, (_, index) => ({ a: [index, { b: true }] }));
// The one bad value comes last, so that every record is walked, by both passes of the union.
if (data === "failing") records.at(-1).a[1].b = "x";

function run(action) {
  onLastItem = action;
  if (check([records, true], schema).ok !== (data === "good")) throw new Error("a wrong verdict");
}

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const times = Array.from({ length: 5 }, () => {
  globalThis.gc();
  const start = performance.now();
  run(() => true);
  return performance.now() - start;
});
const before = heapUsed();
let held;
run(() => (held = heapUsed() - before) > 0);
console.log(JSON.stringify([Math.min(...times), held]));
