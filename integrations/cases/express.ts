/* express: a query and a form, which it hands over as plain objects. */
import assert from "node:assert/strict";
import { once } from "node:events";
import {
  arrayOf,
  check,
  parseBoolean,
  parseForm,
  parseInteger,
  parseString,
  shape,
} from "ensurekit";
import express from "express";

const readQuery = parseForm(shape({ tag: arrayOf(parseString).with({ default: [] }) }));
const readOrder = parseForm(
  shape({
    items: arrayOf(shape({ qty: parseInteger })),
    prefs: shape({ news: parseBoolean.with({ default: false }) }, { defaultInput: {} }),
  }),
);

for (const extended of [false, true]) {
  const app = express().set("query parser", extended ? "extended" : "simple");
  app.get("/", (request, response) => void response.json(readQuery(request.query)));
  app.post("/", express.urlencoded({ extended }), (request, response) => {
    const result = check(request.body, readOrder);
    response.status(result.ok ? 200 : 400).json(result.ok ? result.value : result.issues);
  });

  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  const address = server.address();
  assert.ok(address && typeof address === "object");
  const send = async (query: string, form?: string): Promise<unknown> => {
    const init = form ? { method: "POST", body: new URLSearchParams(form) } : {};
    return (await fetch(`http://127.0.0.1:${address.port}/?${query}`, init)).json();
  };
  try {
    assert.deepEqual(await send("tag=a"), { tag: ["a"] });
    assert.deepEqual(await send("tag[]=a&tag[]=b"), { tag: ["a", "b"] });
    assert.deepEqual(await send("", "items[0][qty]=1&items[1][qty]=2&prefs[news]=on"), {
      items: [{ qty: 1 }, { qty: 2 }],
      prefs: { news: true },
    });
    assert.deepEqual(await send("", "items.0.qty=x"), [
      { code: "type", path: ["items", 0, "qty"], message: "x is not an integer" },
    ]);
  } finally {
    server.close();
  }
}
