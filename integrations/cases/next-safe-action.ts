/* next-safe-action: to it, a function may be one that makes the schema, so it gets an object. */
import assert from "node:assert/strict";
import { parseInteger, shape } from "ensurekit";
import { createSafeActionClient } from "next-safe-action";

const ensurePerson = shape({ age: parseInteger });
const action = createSafeActionClient()
  .inputSchema({ "~standard": ensurePerson["~standard"] })
  .action(async ({ parsedInput }) => parsedInput.age + 1);

assert.equal((await action({ age: "36" })).data, 37);
assert.deepEqual((await action({ age: "x" })).validationErrors?.age?._errors, [
  "x is not an integer",
]);
