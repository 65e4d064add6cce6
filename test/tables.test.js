import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { foreign } from "./support/hostile.js";
import { byTitle, failuresOf, mistaken, refused } from "./tables/harness.js";
import { allTables, TABLES_BY_PATH } from "./tables/index.js";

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
    [() => /a/, /b/],
    [() => /a/, /a/g],
    [() => new Error("a"), new Error("b")],
    [() => new Error("a"), new TypeError("a")],
    [() => new File(["a"], "a"), new File(["a"], "b")],
    [() => new File(["a"], "a"), new File(["ab"], "a")],
    [() => 1, refused("type")],
    [fail, refused("type")],
    [fail, mistaken(/b/)],
    [fail, undefined],
  ];
  assert.equal(failuresOf(wrong).length, wrong.length);
});

test("the harness rejects a repeated title", () => {
  assert.throws(
    () =>
      byTitle([
        ["a", []],
        ["a", []],
      ]),
    /Two tables have the title "a"/,
  );
});

test("the index has every file of tables", () => {
  const support = ["fixtures", "harness", "index", "inputs"];
  const paths = readdirSync(new URL("tables/", import.meta.url), { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .map((name) => name.slice(0, -3).replaceAll("\\", "/"));
  assert.deepEqual([...Object.keys(TABLES_BY_PATH), ...support].sort(), paths.sort());
});
