/* hono: the validator of a route types its client. */
import assert from "node:assert/strict";
import { sValidator } from "@hono/standard-validator";
import { ensureString, fromJson, optional, parseInteger, shape } from "ensurekit";
import { Hono } from "hono";
import { testClient } from "hono/testing";

const app = new Hono().post(
  "/notes",
  sValidator("query", shape({ page: parseInteger })),
  sValidator("json", fromJson(shape({ title: ensureString, body: optional(ensureString) }))),
  (context) => context.json({ ...context.req.valid("json"), ...context.req.valid("query") }),
);
const client = testClient(app);

const good = await client.notes.$post({ query: { page: "2" }, json: { title: "a" } });
assert.deepEqual(await good.json(), { title: "a", page: 2 });
// @ts-expect-error -- a wrong key
const bad = await client.notes.$post({ query: { page: "2" }, json: { titel: "a" } });
assert.equal(bad.status, 400);
