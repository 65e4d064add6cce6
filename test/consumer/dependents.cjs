const assert = require("node:assert/strict");
const { readFileSync } = require("node:fs");
const d = require("d");
const autoBind = require("d/auto-bind");
const lazy = require("d/lazy");
const entries = require("ext/object/entries/implementation");
const limit = require("ext/promise/limit");
const camelToHyphen = require("ext/string_/camel-to-hyphen");
const random = require("ext/string/random");
const log = require("log");
const emitter = require("log/lib/emitter");

assert.deepEqual(d("c", 1), { value: 1, configurable: true, enumerable: false, writable: false });
assert.equal(d.gs(Math.random).get, Math.random);
assert.equal(Object.create(Object.defineProperties({}, lazy({ size: d(() => 5) }))).size, 5);
assert.throws(() => autoBind({ method: d(1) }), { message: "1 is not a plain function" });

assert.deepEqual(entries({ a: 1 }), [["a", 1]]);
assert.throws(() => entries(null), { message: "Cannot use null" });
assert.equal(camelToHyphen.call("fooBar"), "foo-bar");
assert.equal(random({ length: "12" }).length, 12);
assert.equal(typeof limit.call(Promise, "2", () => {}), "function");
assert.throws(() => limit.call(Promise, 0, () => {}), {
  message: "Expected limit to be greater or equal 1, received 0",
});

const events = [];
emitter.on("log", ({ logger, messageTokens }) => events.push([logger.namespace, ...messageTokens]));
log.get("app").info("started");
assert.deepEqual(events, [["app", "started"]]);
assert.throws(() => log.get("Not\nvalid"), { message: /^Not\\nvalid is not a valid namespace/ });

// The name of each package that was loaded as `type`.
const loaded = Object.keys(require.cache).flatMap(
  (file) => /^.*node_modules.type(?=[\\/])/.exec(file) ?? [],
);
for (const folder of new Set(loaded))
  console.log(JSON.parse(readFileSync(`${folder}/package.json`, "utf8")).name);
