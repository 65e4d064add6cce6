/* Real libraries that replace globals or wrap values, and the two builds in one program. */
import assert from "node:assert/strict";
import { createPublicKey, createSecretKey, generateKeyPairSync } from "node:crypto";
import { EventEmitter } from "node:events";
import { Readable } from "node:stream";
import { createRequire } from "node:module";
import { test } from "node:test";
import {
  arrayOf,
  coerceDate,
  compile,
  ensureArray,
  ensureDate,
  ensureMap,
  ensureString,
  fromJson,
  isDate,
  isDeepEqual,
  match,
  parseDate,
  typeOf,
} from "ensurekit";
import * as esm from "ensurekit";
import FakeTimers from "@sinonjs/fake-timers";
import { reactive } from "@vue/reactivity";
import { runNode } from "./support/child.js";
import { faults } from "./support/outcome.js";

const cjs = createRequire(import.meta.url)("ensurekit");

test("dates are known under fake timers", () => {
  const before = new Date(5);
  const clock = FakeTimers.install({ toFake: ["Date"] });
  try {
    assert.deepEqual([before, new Date(), parseDate("2024-03-05"), coerceDate(5)].map(isDate), [
      true,
      true,
      true,
      true,
    ]);
  } finally {
    clock.uninstall();
  }
});

test("Vue's reactive values are what they wrap", () => {
  const values = [new Map([[1, 2]]), new Set(), new WeakMap(), new WeakSet(), [], {}].map((value) =>
    reactive(value),
  );
  assert.deepEqual(values.map(typeOf), [
    "map",
    "set",
    "weak-map",
    "weak-set",
    "array",
    "plain-object",
  ]);
  assert.equal(ensureMap(values[0], { minLength: 1 }), values[0]);
});

test("a promise is known where the global was replaced before loading", () => {
  const code = `
    const real = (async () => {})();
    globalThis.Promise = class { then() {} catch() {} };
    console.log(require("ensurekit/promise/is")(real));`;
  assert.equal(runNode(["-e", code]), "true");
});

test("isPromise does not mark a rejection as handled, and causes none", () => {
  const code = `
    process.on("unhandledRejection", (reason) => console.log(reason));
    const isPromise = require("ensurekit/promise/is");
    isPromise(Promise.reject("mine"));
    isPromise(Object.create(Promise.prototype));`;
  assert.equal(runNode(["-e", code]), "mine");
});

test("errors are built where the intrinsics are frozen", () => {
  const code = `
    const { shape, ensureString } = require("ensurekit");
    try { shape({ toString: ensureString, a: ensureString })({ toString: 1 }, { errorCode: "E" }); }
    catch (error) { console.log(error.code, error.message); }`;
  assert.equal(
    runNode(["--frozen-intrinsics", "--no-warnings", "-e", code]),
    "E a: undefined is not a string",
  );
});

test("the two builds can be mixed", () => {
  assert.notEqual(cjs.ensureString, ensureString);
  const refuseError = {
    Error: class {
      constructor() {
        assert.fail("an inner error was built");
      }
    },
  };
  const inner = cjs.shape({
    a: cjs.union(ensureDate, cjs.parseInteger.with(refuseError)),
    b: ensureString.with({ default: "b" }),
  });
  for (const schema of [
    arrayOf(inner),
    compile(arrayOf(inner)),
    cjs.compile(arrayOf(inner)),
    ensureArray.with({ ensureItem: inner }),
  ]) {
    assert.deepEqual(schema([{ a: "1" }]), [{ a: 1, b: "b" }]);
    assert.deepEqual(
      faults(() => schema([{ a: "1,234" }, null])),
      ["ambiguous@0.a", "missing@1"],
    );
    assert.equal(cjs.check([{ a: "1" }], schema, { strict: true }).ok, false);
  }
});

test("fromJson of one build applies its rules to a schema of the other", () => {
  for (const [read, { shape, optional, union, ensureBigInt, parseInteger }] of [
    [fromJson, cjs],
    [cjs.fromJson, esm],
  ]) {
    const schema = read(shape({ a: optional(ensureBigInt), b: union(parseInteger, ensureString) }));
    assert.deepEqual(compile(schema)({ a: "1", b: "2.0" }), { a: 1n, b: 2 });
    assert.deepEqual(
      faults(() => schema({ a: null, b: 2 ** 53 })),
      ["type@a", "range@b"],
    );
  }
});

test("the success path allocates nothing", () => {
  const code = `
    const kit = require("ensurekit");
    const options = { min: 1, default: 1, errorMessage: "%v" };
    const bound = kit.ensureString.with({ maxLength: 5 });
    const values = [[], {}, new Map()];
    const run = (count, extra) => {
      for (let index = 0; index < count; index++) {
        kit.ensureNaturalNumber(index % 3 ? 5 : null, options);
        bound("a");
        kit.ensureArray(values[0], options);
        kit.ensurePlainObject(values[1]);
        kit.ensureMap(values[2]);
        if (extra) globalThis.kept = [index];
      }
    };
    const bytesPerRound = (extra) => {
      gc();
      const before = process.memoryUsage().heapUsed;
      run(100000, extra);
      return (process.memoryUsage().heapUsed - before) / 100000;
    };
    for (let round = 0; round < 20; round++) run(20000, round % 2);
    console.log(bytesPerRound(false) < 4, bytesPerRound(true) < 4);`;
  const flags = [
    "--expose-gc",
    "--min-semi-space-size=64",
    "--max-semi-space-size=64",
    "--no-concurrent-recompilation",
  ];
  assert.equal(runNode([...flags, "-e", code]), "true false");
});

test("a deep freeze of what holds an ensure function leaves it working", () => {
  const code = `
    const { ensureString, shape } = require("ensurekit");
    const freeze = (object) => {
      Object.freeze(object);
      for (const key of Object.getOwnPropertyNames(object))
        if (Object(object[key]) === object[key] && !Object.isFrozen(object[key])) freeze(object[key]);
    };
    const schema = shape({ a: ensureString });
    freeze({ ensureString, schema });
    for (const ensure of [ensureString, schema])
      try { ensure({}); } catch (error) { console.log(error.issues[0].code); }`;
  assert.equal(runNode(["-e", code]), "type\nmissing");
});

test("match takes the classes of Node.js", () => {
  assert.deepEqual([new Readable(), new EventEmitter(), 5].map(match(Readable).is), [
    true,
    false,
    false,
  ]);
  assert.deepEqual([new Readable(), 5].map(match(EventEmitter).is), [true, false]);
});

test("isDeepEqual looks into keys, and takes no platform object for empty", () => {
  const makers = [
    (text) => createSecretKey(Buffer.from(text)),
    (text) => new Headers({ a: text }),
    (text) => new URLSearchParams({ a: text }),
  ];
  for (const make of makers)
    assert.deepEqual(
      ["a", "b"].map((text) => isDeepEqual(make("a"), make(text))),
      [true, false],
    );
  const { publicKey, privateKey } = generateKeyPairSync("ed25519");
  assert.equal(isDeepEqual(publicKey, createPublicKey(privateKey)), true);
  assert.equal(isDeepEqual(privateKey, generateKeyPairSync("ed25519").privateKey), false);
  assert.equal(isDeepEqual(new Intl.Collator("de"), new Intl.Collator("en")), false);
  assert.equal(isDeepEqual([1].values(), [2].values()), false);
});

test("a promise that the caller never gets does not end the process", () => {
  const code = `
    const { check, compile, ensureArray, ensureString, shape, transform } = require("ensurekit");
    const reject = async () => { throw new Error("no"); };
    const fields = {
      a: transform(ensureString, reject),
      b: ensureString.with({ makeDefault: reject }),
      c: ensureArray.with({ ensureItem: reject }),
    };
    const value = { a: "x", c: [1] };
    for (const prepare of [(schema) => schema, compile]) {
      check(value, prepare(shape({ ...fields, d: ensureString })));
      prepare(shape(fields))(value).a.catch(({ message }) => console.log(message));
    }`;
  assert.equal(runNode(["-e", code]), "no\nno");
});
