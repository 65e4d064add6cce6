import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import make from "ensurekit/testing/make";
import { runs } from "./support/outcome.js";
import { verbs } from "./support/paths.js";

const CASES = [
  ...["number", "integer", "natural-number", "time-value"].flatMap((type) =>
    [
      { min: 5 },
      { max: 5 },
      { min: 3, max: 3 },
      { min: 1e12, multipleOf: 7 },
      { min: 0, max: 3, multipleOf: 0.1 },
    ].map((options) => [type, options]),
  ),
  ["finite", { min: -Number.MAX_VALUE, max: -1e300 }],
  ["finite", { above: 1e6, below: 1e6 + 1 }],
  ["integer", { above: 4, below: 6 }],
  ["big-int", { above: 10n ** 30n }],
  ["finite", { min: 0.25, max: 0.35, multipleOf: 0.1 }],
  ["big-int", { min: 10n ** 30n, max: 10n ** 30n + 1n }],
  ["big-int", { max: -0.5 }],
  ["date", { min: new Date(0), max: new Date(10) }],
  ["string", { minLength: 40 }],
  ["string", { maxLength: 1, denyBlank: true }],
  ...[
    /^[A-Z]{2}-\d{4}$/,
    /^(?:ab|c)+\.(?<end>\w*)$/,
    /^\p{Script=Greek}{2,}$/u,
    /^(?=.*\d)[^\s]{8}$/,
    /é\/[\]x]?/i,
  ].map((pattern) => ["string", { pattern }]),
  ["string", { pattern: /^a/, minLength: 30 }],
  ["string", { pattern: /^\d+$/, minLength: 30, maxLength: 31 }],
  ...["array", "array-like", "iterable", "set", "map"].map((type) => [
    type,
    { minLength: 20, maxLength: 21 },
  ]),
  ["plain-object", { denyEmpty: true }],
];

test("make keeps to the constraints, and to its seed", () => {
  fc.assert(
    fc.property(fc.constantFrom(...CASES), fc.integer(), ([type, options], seed) => {
      const value = make(type, { ...options, seed });
      assert.ok(verbs[`${type}/is`](value, options));
      assert.deepEqual(make(type, { ...options, seed }), value);
    }),
    runs(500),
  );
});

test("make reaches both bounds", () => {
  const values = Array.from({ length: 60 }, (_, seed) =>
    make("integer", { min: -1, max: 1, seed }),
  );
  assert.deepEqual(new Set(values), new Set([-1, 0, 1]));
});
