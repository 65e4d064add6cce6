/* The limit on items, at its real size. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { arrayOf, coerceArray, ensureIterable, ensureNumber } from "ensurekit";
import { faults } from "./support/outcome.js";

const LIMIT = 10_000_000;

function zeros(count) {
  const iterator = {
    closed: false,
    next: () => ({ done: count-- <= 0, value: 0 }),
    return: () => ({ done: (iterator.closed = true) }),
    [Symbol.iterator]: () => iterator,
  };
  return iterator;
}

test("an iterator is drawn from up to the limit, and closed past it", () => {
  assert.equal(coerceArray(zeros(LIMIT)).length, LIMIT);
  const endless = zeros(Infinity);
  assert.equal(coerceArray(endless), null);
  assert.ok(endless.closed);
  assert.deepEqual(
    faults(() => ensureIterable(zeros(Infinity), { ensureItem: ensureNumber })),
    ["limit"],
  );
  assert.deepEqual(
    faults(() => ensureIterable(zeros(Infinity), { minLength: 2 * LIMIT })),
    ["limit"],
  );
});

test("maxLength moves the limit", () => {
  assert.equal(
    ensureIterable(zeros(LIMIT + 1), { ensureItem: ensureNumber, maxLength: LIMIT + 1 }).length,
    LIMIT + 1,
  );
});

test("a dense array has no limit", () => {
  const dense = Array(LIMIT + 1).fill(0);
  assert.equal(arrayOf(ensureNumber)(dense).length, LIMIT + 1);
  assert.equal(ensureIterable(dense, { ensureItem: ensureNumber }).length, LIMIT + 1);
  assert.equal(coerceArray(dense), dense);
});
