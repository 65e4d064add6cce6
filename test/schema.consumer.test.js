import assert from "node:assert/strict";
import { test } from "node:test";
import {
  arrayOf,
  compile,
  ensureString,
  isPlainObject,
  parseInteger,
  parseNaturalNumber,
  parseString,
  recordOf,
  shape,
} from "ensurekit";
import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";

const body = shape({ name: parseString, owner: shape({ tags: arrayOf(ensureString) }) });
const query = shape({ page: parseNaturalNumber.with({ default: 1 }) });

for (const [title, prepare] of [
  ["a schema", (schema) => schema],
  ["a compiled schema", compile],
]) {
  const app = new Hono().post(
    "/",
    sValidator("json", prepare(body)),
    sValidator("query", prepare(query)),
    (context) => context.json({ ...context.req.valid("json"), ...context.req.valid("query") }),
  );
  const post = (path, data) =>
    app.request(path, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(data),
    });

  test(`Hono accepts a good request through ${title}`, async () => {
    const response = await post("/?page=2", { name: " a ", owner: { tags: [1] } });
    assert.deepEqual(await response.json(), { name: "a", owner: { tags: ["1"] }, page: 2 });
  });

  test(`Hono reports a bad request's paths through ${title}`, async () => {
    const response = await post("/", { owner: { tags: ["a", null] } });
    assert.equal(response.status, 400);
    assert.deepEqual(
      (await response.json()).error.map(({ path }) => path),
      [["name"], ["owner", "tags", 1]],
    );
  });
}

test("a shape reads process.env", () => {
  process.env.ENSUREKIT_PORT = "";
  assert.deepEqual(shape({ ENSUREKIT_PORT: parseInteger.with({ default: 80 }) })(process.env), {
    ENSUREKIT_PORT: 80,
  });
});

test("recordOf returns a plain copy of process.env, which itself is not plain", () => {
  const read = recordOf(ensureString);
  for (const schema of [read, compile(read)])
    assert.deepEqual(schema(process.env), { ...process.env });
  assert.equal(isPlainObject(process.env), false);
});
