/* @modelcontextprotocol/server: a tool that a client lists and calls, in memory. */
import assert from "node:assert/strict";
import { Client } from "@modelcontextprotocol/client";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import { ensureFinite, fromJson, shape, withJsonSchema } from "ensurekit";

const server = new McpServer({ name: "sums", version: "1.0.0" });
server.registerTool(
  "add",
  {
    inputSchema: withJsonSchema(
      fromJson(shape({ a: ensureFinite, b: ensureFinite.with({ default: 1 }) })),
    ),
    outputSchema: withJsonSchema(shape({ sum: ensureFinite })),
  },
  (input) => {
    // @ts-expect-error -- a wrong key
    assert.equal(input.c, undefined);
    return { content: [], structuredContent: { sum: input.a + input.b } };
  },
);

const client = new Client({ name: "example", version: "1.0.0" });
const [near, far] = InMemoryTransport.createLinkedPair();
await Promise.all([server.connect(far), client.connect(near)]);

const { tools } = await client.listTools();
assert.deepEqual(tools[0]?.inputSchema.required, ["a"]);
assert.deepEqual((await client.callTool({ name: "add", arguments: { a: 2 } })).structuredContent, {
  sum: 3,
});
assert.equal((await client.callTool({ name: "add", arguments: {} })).isError, true);
await client.close();
