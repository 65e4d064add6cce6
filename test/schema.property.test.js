import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { runs } from "./support/outcome.js";
import { assertLaws } from "./support/schema-laws.js";
import { cases } from "./support/schemas.js";

test("plain and compiled calls agree with the oracle and with each other, and every output passes is", () => {
  const counts = { taken: 0, refused: 0, unsettled: 0 };
  fc.assert(
    fc.property(cases, (each) => {
      for (const end of assertLaws(each)) counts[end]++;
    }),
    runs(1000),
  );
  const { taken, refused, unsettled } = counts;
  assert.ok(
    taken > refused / 3 && refused > taken / 5 && unsettled < taken / 5,
    JSON.stringify(counts),
  );
});
