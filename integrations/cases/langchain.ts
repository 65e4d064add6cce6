/* @langchain/core: its `tool` tests the input against the JSON Schema, and never calls the schema. */
import assert from "node:assert/strict";
import { tool } from "@langchain/core/tools";
import {
  ensureInteger,
  ensureString,
  refine,
  shape,
  toJsonSchema,
  withJsonSchema,
} from "ensurekit";

const ensureQuery = shape({
  city: refine(ensureString, (city) => city !== "Atlantis", "%v is no city"),
  days: ensureInteger.with({ default: 1 }),
});

// So give it the JSON Schema, and call the schema yourself.
const forecast = tool((input) => JSON.stringify(ensureQuery(input)), {
  name: "forecast",
  schema: toJsonSchema(ensureQuery),
});
assert.equal(await forecast.invoke({ city: "Oslo" }), '{"city":"Oslo","days":1}');
await assert.rejects(forecast.invoke({ city: "Atlantis" }), /Atlantis is no city/);

// Through `withJsonSchema`, nothing is checked at all.
const unchecked = tool((input) => JSON.stringify(input), {
  name: "unchecked",
  // @ts-expect-error -- nor do its types take it
  schema: withJsonSchema(ensureQuery),
});
assert.equal(await unchecked.invoke({ city: 5 }), '{"city":5}');
