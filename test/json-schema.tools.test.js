/* Tools act on a JSON Schema. What they do must not change the data. */
import assert from "node:assert/strict";
import { test } from "node:test";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import * as library from "ensurekit";
import fc from "fast-check";
import serializerOf from "fast-json-stringify";
import { runs } from "./support/outcome.js";
import { builder, shown } from "./support/recipes.js";
import { cases } from "./support/schemas.js";

const { check, ensureValue, shape, toJsonSchema, transform, union } = library;

const SETTINGS = { strict: false, addUsedSchema: false, code: { optimize: false }, logger: false };
const plainly = addFormats(new Ajv(SETTINGS));
const asFastify = addFormats(new Ajv({ ...SETTINGS, useDefaults: true, coerceTypes: "array" }));

/** The value as it comes out of JSON, if it does so unchanged. */
function overTheWire(value) {
  try {
    const copy = JSON.parse(JSON.stringify(value));
    return shown(copy) === shown(value).replaceAll("[Object: null prototype] ", "")
      ? copy
      : undefined;
  } catch {
    return undefined;
  }
}

/** Each schema in a JSON Schema, with itself. */
function partsOf(json) {
  if (typeof json !== "object") return [];
  const maps = [json.properties, json.$defs, json.definitions].flatMap((map) =>
    Object.values(map ?? {}),
  );
  const lists = [json.anyOf, json.allOf, json.items, json.additionalProperties].flatMap(
    (each) => each ?? [],
  );
  return [json, ...[...maps, ...lists].flatMap(partsOf)];
}

/**
 * A random schema as the field of a body, with some bodies. The tools read a key such as `constructor`
 * from the prototype, whatever the schema says.
 */
const bodies = cases
  .filter((each) => !/constructor|toString|__proto__/.test(shown(each)))
  .map(([recipe, values]) => ({
    recipe,
    schema: shape({ value: builder(library)(recipe) }),
    values: [{}, { value: null }, ...values.map((value) => ({ value }))],
    [fc.toStringMethod]: () => shown([recipe, values]),
  }));

/** Where several branches have a type, the first converts what was meant for a later one. */
const hasTypedBranches = (json) =>
  partsOf(json).some(
    ({ anyOf = [] }) => anyOf.filter((branch) => !branch.enum && !("const" in branch)).length > 1,
  );

test("a body that has passed Fastify's validator gives what it gave before", () => {
  let count = 0;
  fc.assert(
    fc.property(bodies, ({ schema, values }) => {
      const json = toJsonSchema(schema, { target: "draft-07", unrepresentable: "any" });
      if (hasTypedBranches(json)) return;
      const validate = asFastify.compile(json);
      const unconverted = union(
        schema,
        transform(ensureValue, () => undefined),
      );
      for (const body of values.flatMap((value) => overTheWire(value) ?? [])) {
        const [before, passed] = [unconverted(body), structuredClone(body)];
        if (!before || !validate(passed)) continue;
        assert.deepEqual(schema(passed), before, JSON.stringify([body, passed, json]));
        count++;
      }
    }),
    runs(500),
  );
  assert.ok(count > 300, `${count}`);
});

test("what a schema gives comes whole through Fastify's serializer", () => {
  let count = 0;
  fc.assert(
    fc.property(bodies, ({ recipe, schema, values }) => {
      // What `makeDefault` gives is taken to fit the schema, and here it does not.
      if (shown(recipe).includes("makeDefault")) return;
      const json = toJsonSchema(schema, {
        target: "draft-07",
        io: "output",
        unrepresentable: "any",
      });
      // The serializer makes references of keys, and does not escape them.
      if (
        partsOf(json).some(({ properties = {} }) =>
          Object.keys(properties).some((key) => !/^\w+$/.test(key)),
        )
      )
        return;
      const results = values.flatMap((value) => overTheWire(check(value, schema).value) ?? []);
      const serialize = results.length && serializerOf(json);
      for (const result of results) {
        assert.deepEqual(JSON.parse(serialize(result)), result, JSON.stringify([result, json]));
        count++;
      }
    }),
    runs(300),
  );
  assert.ok(count > 300, `${count}`);
});

/** What each service rejects in its strict mode, by the source of its SDK and by public reports. */
const REJECTED = {
  Anthropic: (part) =>
    [
      "minimum",
      "maximum",
      "exclusiveMinimum",
      "exclusiveMaximum",
      "multipleOf",
      "minLength",
      "maxLength",
      "maxItems",
    ].some((keyword) => keyword in part) || part.minItems > 1,
  OpenAI: (part) =>
    ["allOf", "not", "default"].some((keyword) => keyword in part) ||
    /\(\?<?[=!]/.test(part.pattern ?? "") ||
    (part.type === "object" &&
      (part.additionalProperties !== false ||
        String(part.required) !== String(Object.keys(part.properties)))),
  Gemini: (part) =>
    "const" in part ||
    Array.isArray(part.type) ||
    !!part.enum?.some((member) => typeof member !== "string"),
};

const objectors = (json) =>
  Object.keys(REJECTED).filter((service) => partsOf(json).some(REJECTED[service]));

test("each service objects to a schema that is not of the subset", () => {
  const { arrayOf, ensureString, oneOf } = library;
  const schema = shape(
    { a: arrayOf(ensureString.with({ pattern: /(?!a)/ }), { minLength: 2 }), b: oneOf([1, 2]) },
    { unknownKeys: "deny" },
  );
  assert.deepEqual(objectors(toJsonSchema(schema)), ["Anthropic", "OpenAI", "Gemini"]);
  assert.deepEqual(objectors(toJsonSchema(schema, { subset: "tools" })), []);
});

/** Values of a schema of the subset, of which its other keywords admit some. */
function valuesOf(json, root) {
  if (json.$ref) return valuesOf(root.$defs[json.$ref.split("/").pop()], root);
  if (json.anyOf) return fc.oneof(...json.anyOf.map((branch) => valuesOf(branch, root)));
  if (json.enum) return fc.constantFrom(...json.enum);
  if (json.type === "array")
    return fc.array(valuesOf(json.items, root), {
      minLength: json.minItems,
      maxLength: json.maxItems ?? 2,
    });
  if (json.type === "object") {
    const entries = Object.entries(json.properties).map(([key, part]) =>
      fc.tuple(fc.constant(key), valuesOf(part, root)),
    );
    return fc.tuple(...entries).map(Object.fromEntries);
  }
  const texts = ["", " ", "a", "ba", " a", "1.2.3.4", "12"];
  return fc.constantFrom(
    ...{
      string: texts,
      boolean: [true],
      null: [null],
      integer: [-1, 0, 1, 2],
      number: [-1, 0, 0.5, 2],
    }[json.type],
  );
}

/** Whether a description on the way to an issue tells more than a default. */
function isTold(json, path, root) {
  if (json.description?.replace(/Default: .*|If it is null, a default applies\./s, "").trim())
    return true;
  if (json.$ref) return isTold(root.$defs[json.$ref.split("/").pop()], path, root);
  // A union names the issues of one member, which may not be the one that was meant.
  if (json.anyOf)
    return json.anyOf.some((branch) => partsOf(branch).some((part) => isTold(part, [], root)));
  const part = path.length && (json.items ?? json.properties?.[path[0]]);
  return !!part && isTold(part, path.slice(1), root);
}

test("the subset for tools is a mistake with its path, or has no keyword that a service rejects and tells all that it leaves out", () => {
  const counts = { mistakes: 0, schemas: 0, accepted: 0 };
  fc.assert(
    fc.property(bodies, ({ schema }) => {
      let json;
      try {
        json = toJsonSchema(schema, { subset: "tools" });
      } catch (error) {
        assert.match(error.message, /^value.*: subset: "tools" cannot hold .+; ./s);
        counts.mistakes++;
        return;
      }
      counts.schemas++;
      assert.deepEqual(objectors(json), [], JSON.stringify(json));
      const validate = plainly.compile(json);
      for (const value of fc
        .sample(valuesOf(json, json), { seed: 1, numRuns: 8 })
        .filter((each) => validate(each))) {
        const { ok, issues = [] } = check(value, schema);
        assert.deepEqual(
          issues.filter(({ path }) => !isTold(json, path, json)),
          [],
          JSON.stringify([value, json]),
        );
        counts.accepted += ok;
      }
    }),
    runs(700),
  );
  assert.ok(
    counts.mistakes > 100 && counts.schemas > 100 && counts.accepted > 500,
    JSON.stringify(counts),
  );
});
