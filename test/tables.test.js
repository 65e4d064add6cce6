import assert from "node:assert/strict";
import { test } from "node:test";
import { foreign } from "./support/hostile.js";
import { failuresOf, mistaken, refused } from "./tables/harness.js";
import { allTables } from "./tables/index.js";

for (const [title, rows] of Object.entries(allTables(foreign("globalThis")))) {
  test(title, () => assert.deepEqual(failuresOf(rows), []));
}

test("the harness reports every kind of wrong row", () => {
  const fail = () => {
    throw new TypeError("a");
  };
  const wrong = [
    [() => 0, -0],
    [() => ["1"], [1]],
    [() => 1, refused("type")],
    [fail, refused("type")],
    [fail, mistaken(/b/)],
    [fail, undefined],
  ];
  assert.equal(failuresOf(wrong).length, wrong.length);
});
