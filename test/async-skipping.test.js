/* No function may accept a value that an async rule would reject. That holds for 1.0 as a second copy too. */
import assert from "node:assert/strict";
import { test } from "node:test";
import * as kit from "ensurekit";
import { buildCommit, load } from "../scripts/compare/build.js";

/** 1.0 is built from its commit, so this test needs a clone that is not shallow. */
const released = load(buildCommit("7f6fc0f")).library;

const REFUSAL = /^An async schema cannot be used here: .*path.*checkAsync/;

const never = kit.withAsyncRule(kit.anything, async (_, report) => report("no"));

/** These wait for the rule, or describe the schema and do not run it. */
const ACCEPTING = ["checkAsync", "withAsyncRule", "toJsonSchema", "withJsonSchema"];

/** Every way to pass the schema where a schema, a guard or a function of the user's is read. */
function argumentLists({ ensureString, shape }) {
  const base = shape({ a: ensureString });
  const places = [never, [never], { a: never }, () => never, { name: "a", is: never }];
  return [
    ...places.flatMap((each) => [
      [each],
      [each, () => true],
      [each, []],
      [base, each],
      ["a", each],
    ]),
    [["a", "a", never]],
    ["a", { format: never }],
    ["a", { types: { a: never } }],
    [["a"], { ensureItem: never }],
    [{ a: "a" }, { ensurePropertyValue: never }],
    [ensureString, { ensureKey: never }],
  ];
}

/** What a call gives, or its error. If it gives a function, what that gives for some values. */
function outcomesOf(action) {
  try {
    const result = action();
    if (typeof result !== "function" || result === never) return [result];
    return ["a", ["a"], { a: "a" }].flatMap((value) => outcomesOf(() => [result(value)]).flat());
  } catch (error) {
    return [error];
  }
}

function hasPromise(value, depth = 0) {
  if (value instanceof Promise) return true;
  return (
    Object(value) === value &&
    depth < 3 &&
    Object.values(value).some((item) => hasPromise(item, depth + 1))
  );
}

for (const [title, library, returningPromise] of [
  ["this release", kit, ["withArguments"]],
  // A transform of 1.0 returns the schema's promise, as it does that of any async function.
  ["1.0", released, ["withArguments", "transform"]],
]) {
  test(`no export of ${title} leaves the promise of an async schema in a result`, () => {
    const refusing = new Set();
    const names = Object.keys(library).filter(
      (name) =>
        typeof library[name] === "function" && !(library === kit && ACCEPTING.includes(name)),
    );
    for (const name of names) {
      for (const args of argumentLists(library)) {
        for (const outcome of outcomesOf(() => library[name](...args))) {
          if (REFUSAL.test(outcome?.message)) refusing.add(name);
          if (outcome instanceof Promise) outcome.catch(() => {});
          assert.ok(
            !hasPromise(outcome) || returningPromise.includes(name),
            `${name}(${args.length} arguments)`,
          );
        }
      }
    }
    // Each function that takes a schema has been reached.
    const takesSchema = (name) =>
      outcomesOf(() => library[name](library.isString)).some((each) =>
        /a schema/.test(each?.message),
      );
    const expected = [
      "shape",
      "tuple",
      "lazy",
      "match",
      "check",
      "ensure",
      "ensureArray",
      "ensurePlainObject",
      "withArguments",
    ];
    for (const name of [...expected, ...names.filter(takesSchema)])
      assert.ok(refusing.has(name), name);
  });
}

test("a guard cannot be an async schema", () => {
  for (const { assert: assertThat, anyOf, refine, ensureString } of [kit, released]) {
    assert.throws(() => assertThat("a", never), /guard must be/);
    assert.throws(() => anyOf(never), /guard must be/);
    assert.throws(() => refine(ensureString, never)("a"), /synchronous/);
  }
});

test("1.0 keeps the messages of withRule, also where it compiles", () => {
  const ruled = kit.withRule(kit.ensureString, (_, report) => report("no"));
  assert.throws(() => released.compile(released.shape({ a: ruled }))({ a: "a" }), {
    message: "a: no",
  });
  assert.throws(() => kit.fromJson(released.shape({})), /same release/);
});

test("a schema of 1.0 can be inside an async rule", async () => {
  const schema = kit.withAsyncRule(released.shape({ a: released.parseInteger }), async () => {});
  assert.deepEqual(await schema({ a: "1" }), { a: 1 });
  assert.deepEqual(await schema({}, { partial: true }), {});
});
