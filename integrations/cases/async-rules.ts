/* tRPC, hono and react-hook-form wait for an async schema, through Standard Schema. */
import assert from "node:assert/strict";
import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { initTRPC } from "@trpc/server";
import { fromJson, parseString, shape, withAsyncRule } from "ensurekit";
import { Hono } from "hono";
import { testClient } from "hono/testing";
import { createFormControl } from "react-hook-form";

async function isTaken(email: string): Promise<boolean> {
  if (email === "outage@example.com") throw new Error("the database is down");
  return email === "ada@example.com";
}

const readSignUp = withAsyncRule(
  fromJson(shape({ email: parseString })),
  async ({ email }, report) => {
    if (await isTaken(email)) report("is already taken", ["email"]);
  },
);
const [FREE, TAKEN] = [{ email: " bo@example.com " }, { email: "ada@example.com" }];

const t = initTRPC.create();
const router = t.router({
  signUp: t.procedure.input(readSignUp).mutation(({ input }) => input.email),
});
const caller = t.createCallerFactory(router)({});
assert.equal(await caller.signUp(FREE), "bo@example.com");
await assert.rejects(caller.signUp(TAKEN), { code: "BAD_REQUEST", message: /is already taken/ });
// @ts-expect-error -- a wrong key
await assert.rejects(caller.signUp({ mail: "a" }), { code: "BAD_REQUEST" });
// tRPC calls whatever its validator throws a bad request. The cause still tells an outage apart.
await assert.rejects(caller.signUp({ email: "outage@example.com" }), {
  message: "the database is down",
});

const app = new Hono()
  .onError((error, context) => context.text(error.message, 500))
  .post("/", sValidator("json", readSignUp), (context) => context.json(context.req.valid("json")));
const post = (json: { email: string }): Promise<{ status: number }> =>
  testClient(app).index.$post({ json });
const responses = await Promise.all([FREE, TAKEN, { email: "outage@example.com" }].map(post));
assert.deepEqual(
  responses.map(({ status }) => status),
  [200, 400, 500],
);

const form = createFormControl({
  resolver: standardSchemaResolver(readSignUp),
  defaultValues: TAKEN,
});
const seen: unknown[] = [];
const submit = form.handleSubmit(
  ({ email }) => void seen.push(email satisfies string),
  (errors) => void seen.push(errors.email?.message),
);
await submit();
form.setValue("email", FREE.email);
await submit();
assert.deepEqual(seen, ["is already taken", "bo@example.com"]);
