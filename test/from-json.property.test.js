/* zod and ajv as oracles for `fromJson`, on values that nearly fit, and the way back through JSON. */
import assert from "node:assert/strict";
import { test } from "node:test";
import addFormats from "ajv-formats";
import Ajv2020 from "ajv/dist/2020.js";
import * as kit from "ensurekit";
import fc from "fast-check";
import { z } from "zod";
import { runs } from "./support/outcome.js";
import { twins } from "./support/twins.js";

const { check, compile, fromJson, oneOf, optional, shape, toJsonSchema } = kit;

const numbers = fc.constantFrom(1, 1.5, -1, 2 ** 53 - 1, 2 ** 53, 1e300, Infinity, "1");
const DATE_TIMES = ["2024-03-05T10:00:00Z", "2024-03-05T10:00:00.5+01:00", "2024-03-05T10:00:00"];
const isoDate = z.union([z.iso.date(), z.iso.datetime({ offset: true })]);
const date = isoDate.transform((text) => new Date(text));

/** Each is `[ours, values, zod's]`. */
const LEAVES = [
  [kit.ensureInteger, numbers, z.int()],
  [kit.ensureNaturalNumber, numbers, z.int().min(0)],
  [kit.ensureNumber, numbers, z.number()],
  [kit.ensureDate, fc.constantFrom(...DATE_TIMES, 1709633472), date],
  [
    kit.ensureUrl,
    fc.constantFrom("https://example.com/", "redis://cache/1", "/b"),
    z.url().transform((text) => new URL(text)),
  ],
  [kit.anything, fc.constantFrom(null, [null]), z.json()],
];

/** JSON Schema has one format for a date, and describes a bigint only as text. */
const BEYOND_JSON_SCHEMA = [
  [kit.ensureDate, fc.constantFrom("2024-02-29", "2023-02-29"), date],
  [
    kit.ensureBigInt,
    fc.constantFrom("1234567890123456789", "-1", "0x10", 2 ** 53),
    z.union([z.string().regex(/^-?\d+$/), z.int()]).transform(BigInt),
  ],
];

/** Objects whose key `a` may be absent or `null`. */
const objectsOf = (values) =>
  fc.oneof(
    values.map((a) => ({ a })),
    fc.constantFrom({}, { a: null }),
  );

const WRAPPERS = [
  ([ours, theirs, values]) => [
    shape({ a: optional(ours) }, { unknownKeys: "deny" }),
    z.strictObject({ a: theirs.optional() }),
    objectsOf(values),
  ],
  ([ours, theirs, values]) => [
    shape({ a: oneOf(["a", 1]).with({ default: 1 }), b: ours }, { unknownKeys: "deny" }),
    z.strictObject({ a: z.literal(["a", 1]).default(1), b: theirs }),
    fc.tuple(objectsOf(fc.constantFrom("a", 2)), values).map(([object, b]) => ({ ...object, b })),
  ],
];

/** Runs `compare` on each value. It returns the verdict, and both verdicts must be common. */
function forEachValue(schemas, count, prepare) {
  const counts = { true: 0, false: 0 };
  fc.assert(
    fc.property(schemas, ([ours, theirs, values]) => {
      const compare = prepare(fromJson(ours), theirs);
      for (const value of values) counts[compare(value)]++;
    }),
    runs(count),
  );
  assert.ok(
    counts.true > counts.false / 3 && counts.false > counts.true / 3,
    JSON.stringify(counts),
  );
}

test("fromJson accepts what its twin in zod accepts, and returns the same, plain and compiled", () => {
  const schemas = twins({ leaves: [...LEAVES, ...BEYOND_JSON_SCHEMA], wrappers: WRAPPERS });
  forEachValue(schemas, 1500, (ours, theirs) => {
    const both = [ours, compile(ours)];
    return (value) => {
      const { success, data } = theirs.safeParse(value);
      const [plain, compiled] = both.map((schema) => check(value, schema));
      assert.deepEqual([plain.ok, plain.value], [success, data]);
      assert.deepEqual(compiled, plain);
      return success;
    };
  });
});

test("ajv accepts the same under the JSON Schema of fromJson", () => {
  const ajv = addFormats(
    new Ajv2020({ strictTypes: false, strictTuples: false, addUsedSchema: false }),
  );
  forEachValue(twins({ leaves: LEAVES, wrappers: WRAPPERS }), 400, (ours) => {
    const validate = ajv.compile(toJsonSchema(ours));
    return (value) => {
      assert.equal(validate(value), check(value, ours).ok);
      return validate(value);
    };
  });
});

test("a result survives JSON.stringify and fromJson", () => {
  // With unknown keys denied, a result cannot fit an earlier member of a union than its input did.
  const schemas = twins({ leaves: LEAVES, wrappers: WRAPPERS, deny: fc.constant(true) });
  forEachValue(schemas, 1000, (ours) => (value) => {
    const { ok, value: result } = check(value, ours);
    if (ok) assert.deepEqual(ours(JSON.parse(JSON.stringify(result))), result);
    return ok;
  });
});
