import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { tokenizer } from "acorn";
import { analyse } from "scslre";
import { modules } from "../scripts/entries.js";

/**
 * Whether the time of a search can grow faster than its text. A sticky one is tried in one place.
 */
function isSuperLinear({ pattern, flags }) {
  return (
    analyse({ source: pattern, flags }, { reportTypes: { Move: !flags.includes("y") } }).reports
      .length > 0
  );
}

test("no regular expression backtracks worse than linearly", () => {
  assert.ok(
    isSuperLinear({ pattern: "0+$", flags: "" }) &&
      isSuperLinear({ pattern: "^\\d+\\.?\\d*$", flags: "" }),
  );
  const literals = modules().flatMap((path) => {
    const code = readFileSync(new URL(`../dist/esm/${path}.js`, import.meta.url), "utf8");
    return [...tokenizer(code, { ecmaVersion: "latest", sourceType: "module" })]
      .filter(({ type }) => type.label === "regexp")
      .map(({ value }) => value);
  });
  assert.ok(literals.length > 50);
  assert.deepEqual(
    literals.filter(isSuperLinear).map(({ pattern }) => pattern),
    [],
  );
});

test("nor does one that is joined from parts", async (t) => {
  const constructor = t.mock.method(globalThis, "RegExp");
  await import("../dist/esm/date/parse.js");
  await import("../dist/esm/unit/parse-duration.js");
  const joined = constructor.mock.calls.map(({ arguments: [pattern, flags] }) => ({
    pattern,
    flags,
  }));
  constructor.mock.restore();
  const ours = joined.filter(
    ({ pattern, flags }) => typeof pattern === "string" && flags !== undefined,
  );
  assert.ok(ours.length >= 2);
  assert.deepEqual(ours.filter(isSuperLinear), []);
});
