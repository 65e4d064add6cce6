/* Time and memory stay linear in the input. Each case runs in a process that has 256 MB and 20 s. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { runNode } from "./support/child.js";

const PRELUDE = `
  Object.assign(globalThis, require("ensurekit"));
  const nest = (depth, core, wrap = (item) => [item]) => { while (depth--) core = wrap(core); return core; };
  const shared = (depth) => nest(depth, [1], (item) => [item, item]);
  const parsed = (value) => JSON.parse(JSON.stringify(value));
  const count = (value, schema) => check(value, schema).issues?.length ?? 0;
  const json = lazy(() => union(ensureNumber, ensureBoolean, arrayOf(json), recordOf(json)));
  const records = (leaf) => Array.from({ length: 2e5 }, (_, index) => ({ a: [index, { b: leaf(index) }] }));
  const lists = lazy(() => arrayOf(lists));
  const deep = parsed(Array(3).fill(nest(490, Array(100).fill(0))));`;

/** Each is `[code, what it prints]`. `prepare` leaves a schema as it is, or compiles it. */
const SCHEMAS = [
  ["count(deep, prepare(arrayOf(union(lists, ensureString))))", 0],
  ["count(deep, prepare(arrayOf(union(lists, ensureDate))))", 100],
  ["count(records(() => true), prepare(json))", 0],
  ["count(records((index) => index < 199_999 || 'x'), prepare(json))", 1],
  ["count(records(() => 'x'), prepare(json))", 100],
  ["count(records(() => '1'), prepare(json))", 0],
  ["count(records(() => 'x').slice(15e4), prepare(arrayOf(json.with({ fallback: 0 }))))", 0],
  ["count(nest(200, 'x', (item) => [item, item]), prepare(json))", 100],
  ["count(records(() => 1), prepare(union(ensureDate, arrayOf(refine(json, () => true)))))", 0],
];

const VALUES = [
  [
    "[isEmail, isUuid, isHostname, isIpv4, isIpv6, isIsoDate, isIsoDateTime].some((is) => ['a', 'a.', 'a-', '1:', 'a@a-', '0'].some((piece) => ['', 'a@', '2024-03-05T10:00:00.'].some((lead) => is(lead + piece.repeat(1e6) + '!'))))",
    false,
  ],
  ["coerceNumber(['x'.repeat(101), shared(40)])", null],
  ["coerceBigInt([['1'.repeat(101), shared(40)]])", null],
  ["coerceNumber([new Uint8Array(1e8)])", null],
  [
    "[[big], Object(big), [[big, big]]].every((value) => toShortString(value).includes('Non-coercible'))",
    true,
  ],
  ["toShortString(Array(50).fill(Buffer.alloc(1e8, 'a'))).length", 100],
];

function evaluate(setUp, code) {
  const program = `${PRELUDE} ${setUp}; console.log(${code});`;
  return runNode(["--max-old-space-size=256", "-e", program], { timeout: 20_000 });
}

for (const [code, expected] of SCHEMAS) {
  test(code, () => {
    for (const prepare of ["(schema) => schema", "compile"])
      assert.equal(evaluate(`const prepare = ${prepare}`, code), String(expected), prepare);
  });
}

for (const [code, expected] of VALUES) {
  test(code, () =>
    assert.equal(evaluate("const big = 1n << 200_000_000n", code), String(expected)),
  );
}
