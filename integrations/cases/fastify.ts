/* fastify: it fills in defaults and coerces by a body's JSON Schema, and writes a response by another. */
import assert from "node:assert/strict";
import {
  ensureInteger,
  ensureString,
  fromJson,
  nullable,
  oneOf,
  parseDuration,
  shape,
  toJsonSchema,
} from "ensurekit";
import Fastify from "fastify";

const fields = {
  role: oneOf(["user", "admin"]).with({ default: "user" }),
  timeout: parseDuration.with({ unit: "s", default: 30_000 }),
  retries: ensureInteger.with({ default: 3 }),
  level: nullable(oneOf([0, 1])).with({ default: 1 }),
};
const ensureUser = fromJson(shape({ name: ensureString, ...fields }, { unknownKeys: "keep" }));
const ensurePatch = ensureUser.with({ partial: true });

const UNCHANGED = { coerceTypes: false, removeAdditional: false };
const app = Fastify({ ajv: { customOptions: UNCHANGED } });
for (const [method, ensureBody] of [
  ["POST", ensureUser],
  ["PATCH", ensurePatch],
] as const) {
  app.route({
    method,
    url: "/",
    schema: {
      // Fastify's validator knows no later draft.
      body: toJsonSchema(ensureBody, { target: "draft-07" }),
      response: { 200: toJsonSchema(ensureBody, { target: "draft-07", io: "output" }) },
    },
    handler: async ({ body }) => ensureBody(body),
  });
}

const send = async (method: "POST" | "PATCH", payload: object): Promise<unknown> =>
  (await app.inject({ method, url: "/", payload })).json();

assert.deepEqual(await send("POST", { name: "Ada", level: null, other: 1 }), {
  name: "Ada",
  role: "user",
  timeout: 30_000,
  retries: 3,
  level: null,
  other: 1,
});
assert.deepEqual(await send("PATCH", { timeout: 5, level: 0 }), { timeout: 5000, level: 0 });
for (const payload of [{}, { name: "Ada", retries: null }])
  assert.equal((await app.inject({ method: "POST", url: "/", payload })).statusCode, 400);

// Its validator turns null into 0, and drops a key that the shape denies. Those options stop both.
const ensureCount = fromJson(shape({ count: ensureInteger }), { unknownKeys: "deny" });
for (const [customOptions, status] of [
  [{}, 200],
  [UNCHANGED, 400],
] as const) {
  const schema = { body: toJsonSchema(ensureCount, { target: "draft-07" }) };
  const other = Fastify({ ajv: { customOptions } }).post("/", { schema }, async ({ body }) =>
    ensureCount(body),
  );
  for (const payload of [{ count: null }, { count: 1, more: 2 }])
    assert.equal((await other.inject({ method: "POST", url: "/", payload })).statusCode, status);
}
