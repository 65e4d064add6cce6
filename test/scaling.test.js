/* Time and memory stay linear in the input. Each case runs in a process that has 256 MB and two minutes. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { runNode } from "./support/child.js";

/*
 * V8 runs on one thread. Otherwise its background compiler can keep the data of a finished call alive
 * through a collection, so that the call seems to have held nothing.
 */
const FLAGS = ["--max-old-space-size=256", "--expose-gc", "--single-threaded"];

const capped = (...args) => runNode([...FLAGS, ...args], { timeout: 120_000 });
const measure = (...kind) => JSON.parse(capped("test/support/scaling.cjs", ...kind));

/*
 * Ten times the input is a hundred times the cost where that is quadratic. The limits lie between the
 * two, and leave room for what does not grow, and for a collector that is slower on a larger heap.
 */
const GROWTH = { time: 45, held: 20 };
const SLACK = { time: 300_000, held: 4e6 };

/** An item of the result, and an object of two fields. */
const RESULT_BYTES = 80;

for (const kind of measure()) {
  test(`${kind} costs in proportion to its size`, () => {
    for (const each of measure(kind)) {
      const { isGood, flat, size, small, large } = each;
      const label = JSON.stringify(each);
      assert.deepEqual([small.isTaken, large.isTaken], [isGood, isGood], label);
      for (const cost of ["time", "held"])
        assert.ok(large[cost] < GROWTH[cost] * Math.max(small[cost], 0) + SLACK[cost], label);
      if (flat) assert.ok(large.held < size * RESULT_BYTES, label);
    }
  });
}

const PRELUDE = `
  Object.assign(globalThis, require("ensurekit"));
  const big = 1n << 200_000_000n;
  const shared = (depth) => { let list = [1]; while (depth--) list = [list, list]; return list; };`;

/** Each is `[code, what it prints]`. */
const VALUES = [
  [
    "[isEmail, isUuid, isHostname, isIpv4, isIpv6, isIsoDate, isIsoDateTime].some((is) => ['a', 'a.', 'a-', '1:', 'a@a-', '0'].some((piece) => ['', 'a@', '2024-03-05T10:00:00.'].some((lead) => is(lead + piece.repeat(1e6) + '!'))))",
    false,
  ],
  ["check('ab,'.repeat(3e7), parseArray, { maxLength: 10 }).issues[0].code", "length"],
  ["coerceNumber(['x'.repeat(101), shared(40)])", null],
  ["coerceBigInt([['1'.repeat(101), shared(40)]])", null],
  ["coerceNumber([new Uint8Array(1e8)])", null],
  [
    "[[big], Object(big), [[big, big]]].every((value) => toShortString(value).includes('Non-coercible'))",
    true,
  ],
  ["toShortString(Array(50).fill(Buffer.alloc(1e8, 'a'))).length", 100],
];

for (const [code, expected] of VALUES) {
  test(code, () =>
    assert.equal(capped("-e", `${PRELUDE} console.log(${code});`), String(expected)),
  );
}
