/* zod as an oracle, on the part of the language that both have. */
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  check,
  compile,
  ensureBoolean,
  ensureNumber,
  ensureString,
  oneOf,
  pipe,
  recordOf,
  refine,
  shape,
  transform,
  union,
} from "ensurekit";
import fc from "fast-check";
import { z } from "zod";
import { runs } from "./support/outcome.js";
import { twins } from "./support/twins.js";

const isShort = (value) => JSON.stringify(value).length < 12;
const boxed = (value) => [value];

const wrappers = [
  ([ours, theirs, values]) => [refine(ours, isShort), theirs.refine(isShort), values],
  ([ours, theirs, values]) => [transform(ours, boxed), theirs.transform(boxed), values],
  ([ours, theirs, values]) => [pipe(ours, ensureString), theirs.pipe(z.string()), values],
  ([ours, theirs, values]) => [
    union(ours, ensureNumber, { ordered: true }),
    z.union([theirs, z.number()]),
    values,
  ],
  ([ours, theirs, values]) => [
    recordOf(ours, { ensureKey: oneOf(["a", "b"]) }),
    z.partialRecord(z.enum(["a", "b"]), theirs),
    fc.dictionary(fc.constantFrom("a", "b", "c"), values, { maxKeys: 2, noNullPrototype: true }),
  ],
  ([ours, theirs, values]) => [
    shape({ a: ours, b: ensureBoolean.with({ defaultInput: true }) }),
    z.object({ a: theirs, b: z.boolean().prefault(true) }),
    values.map((a) => ({ a })),
  ],
];

test("a strict schema takes what its twin in zod takes, and gives the same", () => {
  const counts = { true: 0, false: 0 };
  fc.assert(
    fc.property(twins({ wrappers }), ([ours, theirs, values]) => {
      const strict = ours.with({ strict: true });
      for (const value of values) {
        const { success, data } = theirs.safeParse(value);
        for (const schema of [strict, compile(strict)]) {
          const { ok, value: output } = check(value, schema);
          assert.deepEqual([ok, output], [success, data]);
        }
        counts[success]++;
      }
    }),
    runs(1000),
  );
  assert.ok(
    counts.true > counts.false / 3 && counts.false > counts.true / 3,
    JSON.stringify(counts),
  );
});
