/* `withAsyncRule` and `checkAsync`. The behaviour tables are synchronous, so these tests stand apart. */
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { setTimeout as wait } from "node:timers/promises";
import { inspect } from "node:util";
import * as kit from "ensurekit";
import { runNode } from "./support/child.js";

const { check, checkAsync, ensureInteger, ensureString, parseInteger, parseString, shape } = kit;
const { withAsyncRule, withRule } = kit;
const cjs = createRequire(import.meta.url)("ensurekit");

const pair = shape({ a: parseInteger, b: parseInteger });
const reporting = (message, path) => async (_, report) => report(await message, path);
const messagesOf = async (...args) =>
  (await checkAsync(...args)).issues.map(({ message }) => message);

test("an async schema resolves to the value, or rejects with the usual error", async () => {
  const readEmail = withAsyncRule(
    shape({ email: parseString }, { errorCode: "E" }),
    async ({ email }, report) => {
      await wait(1);
      if (email === "ada") report("%v is taken", ["email"]);
    },
  );
  assert.deepEqual(await readEmail({ email: " bo " }), { email: "bo" });
  await assert.rejects(readEmail({ email: " ada " }), {
    name: "TypeError",
    code: "E",
    message: "email: ada is taken",
    issues: [{ code: "custom", path: ["email"], message: "ada is taken" }],
  });
  await assert.rejects(readEmail(null), { message: "null is not an object" });
  assert.deepEqual(await readEmail["~standard"].validate({ email: "bo" }), {
    value: { email: "bo" },
  });
  assert.deepEqual(await checkAsync("1", parseInteger), { ok: true, value: 1 });
  assert.equal("is" in readEmail, false);
});

test("an async rule gives what the same rule gives in withRule", async () => {
  const secret = shape({ a: parseInteger.with({ redact: true }), b: parseInteger });
  const INNERS = [
    pair,
    secret,
    kit.compile(pair),
    kit.fromJson(pair),
    kit.parseForm(pair),
    kit.refine(pair, ({ a }) => a !== 3),
  ];
  const VALUES = [
    { a: 1, b: 2 },
    { a: 1, b: 1 },
    { a: "x", b: 2 },
    { a: 3, b: 2 },
    { a: 1 },
    { a: 1, b: 2, c: 3 },
    null,
  ];
  const OPTIONS = [
    undefined,
    ...[
      { default: 0 },
      { makeDefault: () => 0 },
      { defaultInput: { a: 1, b: 2 } },
      { isOptional: true },
      { fallback: 0 },
    ],
    ...[{ errorMessage: "%v!" }, { name: "n" }, { redact: true }, { messages: kit.plainMessages }],
    ...[{ partial: true }, { unknownKeys: "deny" }],
  ];
  const rule = ({ b }, report) => (b === 2 ? report("%v is taken", ["b"]) : undefined);
  for (const inner of INNERS) {
    for (const settings of [undefined, { needs: ["b"] }]) {
      const sync = withRule(inner, rule, settings);
      const async = withAsyncRule(inner, async (...args) => rule(...args), settings);
      for (const [value, options] of VALUES.flatMap((each) => OPTIONS.map((set) => [each, set]))) {
        const expected = check(value, sync, options);
        assert.deepEqual(
          await checkAsync(value, async, options),
          expected,
          inspect([value, options]),
        );
        assert.deepEqual(await checkAsync(value, async.with({ ...options })), expected);
        if (expected.ok) continue;
        const { message } = await async(value, options).catch((error) => error);
        assert.throws(() => sync(value, options), { message });
      }
    }
  }
});

test("the synchronous check runs once, and a rule sees only valid data", async () => {
  const seen = [];
  const logged = kit.transform(parseInteger, (number) => (seen.push("sync"), number));
  const schema = withAsyncRule(logged, async (number, report) => {
    seen.push(number);
    report();
  });
  for (const value of ["1", "x"]) await checkAsync(value, schema);
  assert.deepEqual(seen, ["sync", 1]);
});

test("other options go to the schema inside, and a bad one is reported when it is bound", async () => {
  const schema = withAsyncRule(ensureInteger.with({ max: 9 }), async () => {});
  await assert.rejects(schema(1, { min: 2 }), /greater than or equal to 2/);
  assert.equal(await schema.with({ max: null })(10), 10);
  assert.throws(() => schema.with({ min: 10 }), /min must be at most max/);
  assert.deepEqual(await Promise.all(["1", "2"].map(schema)), [1, 2]);
});

test("rules start together, and their issues follow the synchronous ones, innermost first", async () => {
  const log = [];
  const slow = (name, time) => async (_, report) => {
    log.push(`start ${name}`);
    await wait(time);
    log.push(`end ${name}`);
    report(name, ["b"]);
  };
  const inner = cjs.withAsyncRule(pair, slow("inner", 20), { needs: ["b"] });
  const schema = withAsyncRule(inner, slow("outer", 1), { needs: ["b"] });
  assert.deepEqual(await messagesOf({ a: "x", b: 1 }, schema), [
    "x is not an integer",
    "inner",
    "outer",
  ]);
  assert.deepEqual(log, ["start inner", "start outer", "end outer", "end inner"]);
});

test("an outer rule gets the default or the fallback of the async schema inside it", async () => {
  const inner = withAsyncRule(ensureString, reporting("inner"));
  const around = (options) => withAsyncRule(inner.with(options), reporting("outer %v"));
  assert.deepEqual(await messagesOf(null, around({ default: "d" })), ["outer d"]);
  assert.deepEqual(await messagesOf("a", around({ fallback: "f" })), ["outer f"]);
  assert.deepEqual(await messagesOf("a", around({ errorMessage: "no" })), ["no", "outer a"]);
});

test("many checks of one schema at once keep their own issues", async () => {
  const schema = withAsyncRule(ensureInteger, async (number, report) => {
    await wait((number * 7) % 5);
    if (number % 2) report("%v is odd");
  });
  const numbers = Array.from({ length: 200 }, (_, index) => index);
  const results = await Promise.all(numbers.map((number) => checkAsync(number, schema)));
  assert.deepEqual(
    results.map(({ value, issues }) => value ?? issues.map(({ message }) => message)),
    numbers.map((number) => (number % 2 ? [`${number} is odd`] : number)),
  );
});

test("what a rule throws is passed on, the first in time, and no rejection is left unhandled", () => {
  const code = `
    const { checkAsync, ensureString, withAsyncRule } = require("ensurekit");
    const { setTimeout: wait } = require("node:timers/promises");
    const failing = (time) => async () => { await wait(time); throw new Error("after " + time); };
    const schema = [30, 1, 15].map(failing).reduce((inner, rule) => withAsyncRule(inner, rule), ensureString);
    checkAsync("a", schema, { fallback: "b" }).catch(({ message }) => console.log(message));`;
  assert.equal(runNode(["-e", code]), "after 1");
});

test("a result, or a report after the rule has finished, is a usage error", async () => {
  await assert.rejects(withAsyncRule(ensureString, async () => false)("a"), /call report/);
  let late;
  await withAsyncRule(ensureString, async (_, report) => void (late = report))("a");
  assert.throws(() => late("no"), /before the rule has finished/);
});

test("an async rule's messages hide secrets, and its issues stop at the limit", async () => {
  const secret = shape({ a: ensureString.with({ redact: true }) });
  const weak = withAsyncRule(secret, reporting("%v is weak", ["a"]));
  assert.deepEqual(await messagesOf({ a: "hunter2" }, weak), ["<redacted> is weak"]);
  const each = withAsyncRule(kit.arrayOf(ensureInteger), async (rows, report) =>
    rows.forEach((_, index) => report("no", [index])),
  );
  assert.equal((await messagesOf(Array(100_000).fill(1), each)).length, 100);
});

test("toJsonSchema and withJsonSchema accept an async schema, which keeps its rule", async () => {
  const schema = withAsyncRule(pair, reporting("no")).with({
    partial: true,
    description: "A pair",
  });
  const expected = kit.toJsonSchema(pair.with({ partial: true, description: "A pair" }));
  assert.deepEqual(cjs.toJsonSchema(schema), expected);
  const described = kit.withJsonSchema(schema).with({ name: "n" });
  assert.deepEqual(described["~standard"].jsonSchema.input({ target: "draft-2020-12" }), expected);
  assert.deepEqual(await messagesOf({}, described), ["no"]);
});
