/* An OpenAPI 3.0 document with a recursive schema, whose components are merged into the document's. */
import assert from "node:assert/strict";
import SwaggerParser from "@apidevtools/swagger-parser";
import {
  arrayOf,
  ensureNumber,
  ensureString,
  fromJson,
  lazy,
  type Schema,
  shape,
  toJsonSchema,
} from "ensurekit";

interface Tree {
  name: string;
  weight: number;
  kids: Tree[];
  parent: Tree | null;
}
const ensureTree: Schema<Tree> = shape({
  name: ensureString,
  weight: ensureNumber.with({ above: 0 }),
  kids: arrayOf(lazy(() => ensureTree).with({ name: "Tree" })).with({ default: [] }),
  parent: lazy(() => ensureTree).with({ name: "Tree", isOptional: true }),
});

const { components, ...schema } = toJsonSchema(fromJson(ensureTree), { target: "openapi-3.0" });
const post = {
  requestBody: { content: { "application/json": { schema } } },
  responses: { 204: { description: "Stored" } },
};
const document = {
  openapi: "3.0.3",
  info: { title: "Trees", version: "1" },
  paths: { "/trees": { post } },
};

const validate = (api: object): Promise<unknown> =>
  SwaggerParser.validate(JSON.parse(JSON.stringify(api)), { resolve: { external: false } });
await validate({ ...document, components });
assert.match(JSON.stringify(schema), /"#\/components\/schemas\/Tree"/);
await assert.rejects(validate(document), /components/);
