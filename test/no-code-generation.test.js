import assert from "node:assert/strict";
import { test } from "node:test";
import { runNode } from "./support/child.js";

const FLAG = "--disallow-code-generation-from-strings";

test("compile gives the schema back only where code generation is forbidden", () => {
  const code = `const kit = require("ensurekit"), schema = kit.shape({}); console.log(kit.compile(schema) === schema)`;
  assert.deepEqual([runNode([FLAG, "-e", code]), runNode(["-e", code])], ["true", "false"]);
});

for (const file of ["tables", "schema.property", "schema.consumer"]) {
  test(`the ${file} tests pass where code generation is forbidden`, () => {
    assert.match(
      runNode([FLAG, "--test-reporter=tap", `test/${file}.test.js`]),
      /^# pass [1-9]\d*\n# fail 0$/m,
    );
  });
}
