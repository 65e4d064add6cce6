/* What holds for any value at all. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import {
  arrayOf,
  check,
  compile,
  getPath,
  hasPath,
  instanceOf,
  isDeepEqual,
  match,
  oneOf,
  recordOf,
  shape,
  toShortString,
  tuple,
  typeOf,
  typesOf,
  union,
} from "ensurekit";
import samples from "ensurekit/testing/samples";
import fc from "fast-check";
import { anyValue } from "./support/arbitraries.js";
import { hostileValues, revoked } from "./support/hostile.js";
import { runs } from "./support/outcome.js";
import { TYPES, verbs } from "./support/paths.js";

const CODES = [
  "missing",
  "type",
  "range",
  "length",
  "pattern",
  "unknown-key",
  "ambiguous",
  "limit",
  "custom",
];
const item = verbs["string/ensure"];
const OPTIONS = [
  undefined,
  { denyEmpty: true, min: 0, maxLength: 5 },
  { ensureItem: item, ensurePropertyValue: item },
  { allowedKeys: [], strict: true },
];

const THROWING = Object.keys(verbs).filter((path) => /\/(ensure|parse)$/.test(path));
const QUIET = Object.keys(verbs).filter((path) =>
  /^(predicate\/is-|inspect\/(?!builtin))|to-short-string/.test(path),
);

const SCHEMAS = [
  shape({ a: item, length: item }, { unknownKeys: "keep" }),
  arrayOf(item),
  tuple([item]),
  recordOf(item),
  union(oneOf([1]), instanceOf(Date), arrayOf(item), shape({ a: item }, { unknownKeys: "deny" })),
  match("non-empty collection | class"),
].flatMap((schema) => [schema, compile(schema)]);

function assertOwnError(action, label) {
  try {
    action();
  } catch (error) {
    assert.ok(error instanceof TypeError && error.issues?.length, `${label}: ${error.stack}`);
    assert.ok(error.issues.every(({ code, path }) => CODES.includes(code) && Array.isArray(path)));
  }
}

function examine(value) {
  for (const type of TYPES) {
    const is = verbs[`${type}/is`];
    for (const options of OPTIONS) assert.equal(typeof is(value, options), "boolean", type);
    const coerced = verbs[`${type}/coerce`](value);
    // A promise that follows a hostile thenable rejects.
    if (type === "promise" && coerced && coerced !== value) coerced.catch(() => {});
    assert.ok(coerced === null || is(coerced), `${type}/coerce gave what ${type}/is refuses`);
  }
  for (const path of THROWING)
    for (const options of OPTIONS) assertOwnError(() => verbs[path](value, options), path);
  for (const path of QUIET) assert.notEqual(verbs[path](value, value), undefined, path);
  for (const schema of SCHEMAS) {
    assertOwnError(() => schema(value), "a schema");
    assert.ok(!schema.is(value) || check(value, schema).ok);
  }
  assert.equal(isDeepEqual(value, value), true);
  assert.equal(isDeepEqual([value, 1], [value, 2]), false);
  assert.equal(isDeepEqual({ a: [value] }, { a: [value] }), true);
  assert.ok(Object.is(getPath({ a: [value] }, "a[0]"), value));
  assert.equal(hasPath({ a: value }, "a.missing.key", { own: true }), false);
  assert.ok(toShortString(value).length <= 100);
}

test("hostile values", () => {
  hostileValues().forEach((value, index) =>
    assert.doesNotThrow(() => examine(value), `value ${index}`),
  );
});

test("random values", () => {
  fc.assert(fc.property(anyValue, examine), runs(150));
});

test("a guard does not throw for hostile options", () => {
  for (const type of TYPES)
    assert.equal(typeof verbs[`${type}/is`](samples(type)[0], revoked()), "boolean");
});

test("typeOf gives one name, and a type folder's name only where its guard holds", () => {
  const others = ["undefined", "null", "nan", "invalid-date"];
  for (const value of [undefined, null, ...samples("value"), ...hostileValues()]) {
    const name = typeOf(value);
    assert.ok(others.includes(name) || typesOf(value).includes(name), name);
  }
});

test("typesOf names exactly the folders whose guard holds", () => {
  for (const value of samples("value")) {
    assert.deepEqual(
      typesOf(value).sort(),
      TYPES.filter((type) => verbs[`${type}/is`](value)).sort(),
      inspect(value),
    );
  }
});
