/* @orpc/server: a shape, and a bare parse function, as a procedure's input. */
import assert from "node:assert/strict";
import { call, os } from "@orpc/server";
import { fromJson, parseInteger, parseString, shape } from "ensurekit";

const double = os.input(parseInteger).handler(({ input }) => input * 2);
const greet = os
  .input(fromJson(shape({ name: parseString })))
  .handler(({ input }) => `Hello, ${input.name}`);

assert.equal(await call(double, "21"), 42);
assert.equal(await call(greet, { name: " Ada " }), "Hello, Ada");
// @ts-expect-error -- a wrong key
await assert.rejects(call(greet, { nmae: "Ada" }), { code: "BAD_REQUEST" });
