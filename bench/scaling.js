/* Prints the milliseconds and the bytes that a list of records takes. Needs --expose-gc. */
import { requireOurs } from "./support.js";
import { ourSchema, record } from "./works/records.js";

const [count, mode] = process.argv.slice(2);
const { arrayOf, compile } = requireOurs("ensurekit");
const plain = arrayOf(ourSchema());
const schema = mode === "compiled" ? compile(plain) : plain;
const records = Array.from({ length: Number(count) }, (_, index) => record(index));

const samples = Array.from({ length: 9 }, () => {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const start = performance.now();
  const output = schema(records);
  const time = performance.now() - start;
  globalThis.gc();
  return [time, process.memoryUsage().heapUsed - before, output.length];
});
console.log(JSON.stringify(samples.sort(([a], [b]) => a - b)[4]));
