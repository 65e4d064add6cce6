/* JSON Schema for the tools that act on it: validators, serializers, OpenAPI, and a model's tools. */
import * as kit from "ensurekit";
import { calls, mistaken } from "./harness.js";

const { arrayOf, ensureDate, ensureInteger, ensureNumber, ensureString, lazy, nullable, oneOf } =
  kit;
const { optional, parseDuration, parseString, refine, shape, toJsonSchema, union, withJsonSchema } =
  kit;

/** The schema of a field. */
const field = (schema, options, shapeOptions) =>
  toJsonSchema(shape({ a: schema }, shapeOptions), options).properties.a;

const [OUTPUT, TOOLS, OPENAPI] = [{ io: "output" }, { subset: "tools" }, { target: "openapi-3.0" }];
const one = ensureInteger.with({ default: 1 });
const NULL = { type: "null" };
const tree = shape({ kids: arrayOf(lazy(() => tree).with({ name: "Tree" })) });
const treeOf = ($ref) => ({
  type: "object",
  properties: { kids: { type: "array", items: { $ref } } },
  required: ["kids"],
});

export const jsonSchemaToolTables = () => ({
  "a default is written only where sending it gives what leaving it out gives": [
    ...calls(
      (...args) => field(...args).default,
      [
        [one, 1],
        [refine(one, () => true), 1],
        [shape({ b: one }, { defaultInput: {} }), {}],
        [parseDuration.with({ default: 30_000 }), 30_000],
        [parseDuration.with({ unit: "s", defaultInput: 30 }), 30],
        [kit.parseDate.with({ defaultInput: "2024-03-05T00:00:00Z" }), "2024-03-05T00:00:00Z"],
        [nullable(one).with({ default: 2 }), 2],
        ...[
          optional(one),
          kit.asIs(one),
          nullable(one).with({ makeDefault: () => 2 }),
          parseDuration.with({ unit: "s", default: 30_000 }),
          parseDuration.with({ defaultInput: "30s" }),
          kit.parseDate.with({ defaultInput: "2024-03-05" }),
          kit.transform(ensureInteger, (number) => number * 100).with({ default: 500 }),
          ensureInteger.with({ default: "auto" }),
          ensureInteger.with({ min: 1, default: 0 }),
          parseString.with({ default: " a" }),
          shape({ b: one }, { default: {} }),
        ].map((schema) => [schema, undefined]),
        [one, {}, { partial: true }, undefined],
        [one, OUTPUT, { partial: true }, undefined],
        [optional(one), OUTPUT, undefined],
      ],
    ),
    [
      () => JSON.stringify(field(union(shape({ b: one }), ensureString))).includes("default"),
      false,
    ],
  ],
  "a validator has no reason to convert what the schema takes": calls(field, [
    [one, { type: ["integer", "null"], default: 1 }],
    [nullable(oneOf([0, 1])), { anyOf: [{ enum: [0, 1] }, { enum: [null] }] }],
    [
      union(ensureString.with({ minLength: 1 }), nullable(ensureNumber)),
      { type: ["string", "number", "null"], minLength: 1 },
    ],
    [union(ensureNumber, oneOf(["1"])), { anyOf: [{ const: "1" }, { type: "number" }] }],
    [
      optional(lazy(() => ensureNumber)),
      { anyOf: [{ enum: [null] }, { $ref: "#/$defs/schema1" }] },
    ],
  ]),
  "an output says where other keys may occur": [
    ...[shape({}, { unknownKeys: "keep" }), kit.asIs(shape({}))].map((schema) => [
      () => field(schema, OUTPUT).additionalProperties,
      true,
    ]),
    [() => field(kit.ensurePlainObject, OUTPUT).additionalProperties, {}],
    [() => field(kit.ensureObject, OUTPUT).anyOf[0].additionalProperties, true],
  ],
  "a pattern means under the u flag what it meant without": calls(
    (source, flags) =>
      field(ensureString.with({ pattern: new RegExp(source, flags) }), { unrepresentable: "any" })
        .pattern,
    [
      ["^[\\w-.]+$", "", "^[\\w\\-.]+$"],
      ["\\p{L}", "", "p\\{L\\}"],
      ["\\p{L}", "u", "\\p{L}"],
      ["\\u{2}", "", "u{2}"],
      ["\\_]", "", "_\\]"],
      ["😀", "", "😀"],
      ...["😀+", "[😀]", "\\ud83d"].map((source) => [source, "", undefined]),
    ],
  ),
  "recursion in OpenAPI refers to components": [
    [
      () => toJsonSchema(tree, OPENAPI),
      {
        ...treeOf("#/components/schemas/Tree"),
        components: { schemas: { Tree: treeOf("#/components/schemas/Tree") } },
      },
    ],
    [
      () => {
        const named = (name, schema) => lazy(() => schema).with({ name });
        const fields = {
          a: named("a b", one),
          b: named("a b", ensureString),
          c: lazy(() => ensureNumber),
        };
        return Object.keys(toJsonSchema(shape(fields), OPENAPI).components.schemas);
      },
      ["a_b", "a_b_2", "schema3"],
    ],
  ],
  "jsonSchema lays the user's keywords over ours": calls(field, [
    [
      ensureString.with({ jsonSchema: { title: "A", examples: ["x"], "x-a": 1 } }),
      { type: "string", title: "A", examples: ["x"], "x-a": 1 },
    ],
    [
      ensureString.with({ description: "a", jsonSchema: { description: "b" } }),
      { type: "string", description: "b" },
    ],
    [
      ensureDate.with({ jsonSchema: { type: "string", format: "date-time" } }),
      OUTPUT,
      { type: "string", format: "date-time" },
    ],
    [
      ensureDate.with({ isOptional: true, jsonSchema: { type: "string" } }),
      OUTPUT,
      { type: ["string", "null"] },
    ],
    [arrayOf(ensureDate, { jsonSchema: { type: "array" } }), { type: "array" }],
    [
      ensureDate.with({ jsonSchema: { title: "A" } }),
      mistaken(/^a: JSON Schema cannot describe a date/),
    ],
    [ensureString.with({ jsonSchema: { examples: [1n] } }), mistaken(/^jsonSchema/)],
  ]),
  "the subset for tools": [
    [
      () =>
        toJsonSchema(
          shape({ a: optional(arrayOf(oneOf(["x"]))) }, { isOptional: true, unknownKeys: "keep" }),
          { ...TOOLS, target: "draft-07" },
        ),
      {
        type: "object",
        properties: {
          a: { anyOf: [{ type: "array", items: { type: "string", enum: ["x"] } }, NULL] },
        },
        required: ["a"],
        additionalProperties: false,
      },
    ],
    ...calls(
      (schema) => field(schema, TOOLS),
      [
        [
          one.with({ max: 7, description: "Days." }),
          { anyOf: [{ type: "integer" }, NULL], description: "Days. At most 7. Default: 1." },
        ],
        [
          one.with({ redact: true }),
          { anyOf: [{ type: "integer" }, NULL], description: "If it is null, a default applies." },
        ],
        [parseString, { type: "string", description: "Not blank." }],
        [
          ensureNumber.with({ above: 1, below: 9, multipleOf: 2 }),
          { type: "number", description: "Greater than 1. Less than 9. A multiple of 2." },
        ],
        [
          kit.ensureString.with({ denyEmpty: true, maxLength: 5 }),
          { type: "string", description: "At least 1 character. At most 5 characters." },
        ],
        [
          kit.ensureString.with({ pattern: /^(?!\.)\w+$/ }),
          { type: "string", description: "It must match /^(?!\\.)\\w+$/." },
        ],
        [kit.ensureString.with({ pattern: /^\(?=$/ }), { type: "string", pattern: "^\\(?=$" }],
        [
          arrayOf(ensureNumber, { minLength: 1, maxLength: 3 }),
          {
            type: "array",
            items: { type: "number" },
            minItems: 1,
            description: "At most 3 items.",
          },
        ],
        [
          kit.tuple([ensureNumber, ensureNumber]),
          {
            type: "array",
            items: { type: "number" },
            description: "At least 2 items. At most 2 items.",
          },
        ],
        [kit.ensureSafeInteger, { type: "integer" }],
        [kit.parseDuration, { type: "number", description: "In milliseconds." }],
        [
          optional(ensureNumber.with({ jsonSchema: { minimum: 1 } })),
          { anyOf: [{ type: "number", minimum: 1 }, NULL] },
        ],
        [
          ensureNumber.with({ min: 1, jsonSchema: { type: "integer", description: "Days." } }),
          { type: "integer", description: "Days. At least 1." },
        ],
        [kit.ensureNaturalNumber, { type: "integer", description: "At least 0." }],
        [
          kit.parseUrl,
          { type: "string", description: "An absolute URL that starts with http: or https:" },
        ],
        [
          oneOf(["a", 1]),
          {
            anyOf: [
              { type: "string", enum: ["a"] },
              { type: "number", description: "One of: 1." },
            ],
          },
        ],
        [
          refine(ensureNumber, Boolean, "%v is zero"),
          { type: "number", description: "It is refused where: the value is zero." },
        ],
        [kit.recordOf(one), mistaken(/^a: .* a record; use an array/)],
        [
          shape({ b: shape({}, { partial: true }) }),
          mistaken(/^a.b: .* a partial shape; put optional/),
        ],
        [kit.tuple([one, ensureString]), mistaken(/^a: .* tuple/)],
        [kit.ensureValue, mistaken(/^a: .* any type/)],
        [ensureDate, mistaken(/^a: .* a date; give it a jsonSchema/)],
      ],
    ),
    [() => Object.keys(toJsonSchema(tree, { ...TOOLS, target: "draft-07" }).$defs), ["schema1"]],
    [
      () => toJsonSchema(union(shape({ a: one }), shape({ b: one })), TOOLS),
      mistaken(/root that is no object/),
    ],
    [() => toJsonSchema(tree, { subset: "all" }), mistaken(/^subset/)],
    [() => toJsonSchema(tree, { ...TOOLS, ...OUTPUT }), mistaken(/^io/)],
    ...[(schema) => schema, (schema) => schema.with({ name: "a" })].map((change) => [
      () => {
        const { input, output } = change(
          withJsonSchema(shape({ a: optional(ensureString) }), TOOLS),
        )["~standard"].jsonSchema;
        return [input, output].map((convert) => convert({ target: "draft-07" }).required);
      },
      [["a"], undefined],
    ]),
  ],
});
