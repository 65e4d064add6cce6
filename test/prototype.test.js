/* Programs whose `Object.prototype` is frozen, or has been changed by another package. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { runNode } from "./support/child.js";
import { ENTRIES } from "./support/paths.js";

test("every path loads under a frozen Object.prototype", () => {
  const paths = JSON.stringify(ENTRIES.map(({ path }) => `ensurekit/${path}`));
  const code = `Object.freeze(Object.prototype);
    Promise.all(${paths}.map((path) => (require(path), import(path))))
      .then((modules) => console.log(modules.length));`;
  assert.equal(runNode(["-e", code]), `${ENTRIES.length}`);
});

test("no key on Object.prototype changes a form's value, shows a secret or enters generated code", () => {
  const { keys, unpolluted, faults } = JSON.parse(runNode(["test/support/pollution.js"]));
  assert.ok(keys > 500);
  assert.deepEqual(unpolluted, [false, false, false]);
  assert.deepEqual(faults, []);
});
