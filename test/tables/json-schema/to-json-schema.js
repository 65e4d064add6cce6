import * as kit from "ensurekit";
import {
  arrayOf,
  asIs,
  compile,
  ensureBigInt,
  ensureBoolean,
  ensureDate,
  ensureInteger,
  ensureMap,
  ensureNaturalNumber,
  ensureNumber,
  ensureString,
  instanceOf,
  isIsoDate,
  isString,
  lazy,
  match,
  nullable,
  oneOf,
  optional,
  parseDate,
  parseDuration,
  parseString,
  parseUrl,
  pipe,
  refine,
  shape,
  toJsonSchema,
  transform,
  tuple,
  union,
  withJsonSchema,
} from "ensurekit";
import { calls, mistaken } from "../harness.js";

/** The schema of a field. */
const field = (schema, options, shapeOptions) =>
  toJsonSchema(shape({ a: schema }, shapeOptions), options).properties.a;

const OUTPUT = { io: "output" };

const TOOLS = { subset: "tools" };

const OPENAPI = { target: "openapi-3.0" };

const one = ensureInteger.with({ default: 1 });

const NULL = { type: "null" };

const tree = shape({ kids: arrayOf(lazy(() => tree).with({ name: "Tree" })) });

const treeOf = ($ref) => ({
  type: "object",
  properties: { kids: { type: "array", items: { $ref } } },
  required: ["kids"],
});

const bare = (schema, options) => {
  const { $schema: _, ...rest } = toJsonSchema(schema, options);
  return rest;
};

const list = shape({ next: optional(lazy(() => list)) });

const listBody = (folder) => ({
  type: "object",
  properties: { next: { $ref: `#/${folder}/schema1` } },
  additionalProperties: false,
});

export default () => ({
  "in the tools subset, sentences follow the user's description": calls(
    (n) => toJsonSchema(shape({ n }), { subset: "tools" }).properties.n.description,
    [
      [
        ensureInteger.with({ min: 1, max: 5, jsonSchema: { description: "Stars" } }),
        "Stars. At least 1. At most 5.",
      ],
      [
        oneOf([1, 2]).with({ default: 1, jsonSchema: { description: "Size (cm)" } }),
        "Size (cm). One of: 1, 2. Default: 1.",
      ],
      [
        optional(ensureInteger.with({ min: 1 })).with({ jsonSchema: { description: "Stars" } }),
        "Stars. At least 1.",
      ],
      [
        ensureInteger.with({ min: 1, jsonSchema: { type: "integer", description: "Stars" } }),
        "Stars. At least 1.",
      ],
      [
        ensureInteger.with({ min: 1, description: "Old", jsonSchema: { description: "New" } }),
        "New. At least 1.",
      ],
      [ensureInteger.with({ min: 1, description: "How many?" }), "How many? At least 1."],
      [ensureInteger.with({ description: "Stars" }), "Stars"],
    ],
  ),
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
  toJsonSchema: [
    ...calls(bare, [
      [
        ensureNaturalNumber.with({ max: 9, default: 1, description: "A size" }),
        { type: "integer", minimum: 0, maximum: 9, description: "A size", default: 1 },
      ],
      [
        ensureNumber.with({ default: "auto" }),
        OUTPUT,
        { anyOf: [{ type: "number" }, { type: "string", const: "auto" }], default: "auto" },
      ],
      [
        ensureString.with({ format: isIsoDate, isOptional: true }),
        { type: ["string", "null"], format: "date" },
      ],
      [
        asIs(pipe(ensureNumber.with({ min: 5 }), ensureInteger)),
        { allOf: [{ type: "number", minimum: 5 }, { type: "integer" }] },
      ],
      [ensureString.with({ isOptional: true }), OPENAPI, { type: "string", nullable: true }],
      [ensureString.with({ pattern: /^[a-z]x$/i }), { type: "string", pattern: "^[A-Za-z][xX]$" }],
      [parseDate, { type: "string", format: "date-time" }],
      [oneOf(["a", "b"]), { type: "string", enum: ["a", "b"] }],
      [transform(ensureBoolean, String), { type: "boolean" }],
      [
        shape(
          { a: ensureBoolean, b: ensureBoolean.with({ default: true }) },
          { unknownKeys: "deny" },
        ),
        {
          type: "object",
          properties: { a: { type: "boolean" }, b: { type: ["boolean", "null"], default: true } },
          required: ["a"],
          additionalProperties: false,
        },
      ],
      [
        tuple([ensureBoolean]),
        {
          type: "array",
          prefixItems: [{ type: "boolean" }],
          items: false,
          minItems: 1,
          maxItems: 1,
        },
      ],
      [list, OUTPUT, { ...listBody("$defs"), $defs: { schema1: listBody("$defs") } }],
      [
        compile(list),
        { ...OUTPUT, target: "draft-07" },
        { ...listBody("definitions"), definitions: { schema1: listBody("definitions") } },
      ],
    ]),
    [
      () =>
        ["draft-2020-12", "draft-07", "openapi-3.0"].map(
          (target) => toJsonSchema(ensureString, { target }).$schema,
        ),
      [
        "https://json-schema.org/draft/2020-12/schema",
        "http://json-schema.org/draft-07/schema#",
        undefined,
      ],
    ],
  ],
  "what JSON cannot hold throws with its path": [
    ...[
      ensureDate,
      ensureBigInt,
      ensureMap,
      instanceOf(Date),
      oneOf([1n]),
      match("string"),
      parseDate.with({ strict: true }),
      parseDate.with({ min: 0 }),
      ensureString.with({ pattern: /^a$/m }),
    ].flatMap((field) => [
      [
        () => toJsonSchema(shape({ a: arrayOf(field) })),
        mistaken(/^a\[0\]: JSON Schema cannot describe/),
      ],
      [() => toJsonSchema(arrayOf(field), { unrepresentable: "any" }).type, "array"],
    ]),
    ...calls(toJsonSchema, [
      [parseDate, OUTPUT, mistaken(/a date/)],
      [transform(ensureString, String), OUTPUT, mistaken(/transform/)],
      [ensureString, { target: "draft-04" }, mistaken(/^target/)],
      [ensureString, { io: "both" }, mistaken(/^io/)],
      [isString, mistaken(/^schema/)],
    ]),
    [
      () => {
        const endless = () => arrayOf(lazy(() => endless()));
        return toJsonSchema(endless());
      },
      mistaken(/same schema/),
    ],
  ],
  "a redacted default is left out": [
    ensureString.with({ default: "hunter2", redact: true }),
    ensureNumber.with({ default: "hunter2", fallback: "hunter2", redact: true }),
    shape({ a: lazy(() => ensureString.with({ defaultInput: "hunter2" })) }, { redact: true }),
    shape({ a: ensureString.with({ redact: true }) }, { default: { a: "hunter2" } }),
    union(ensureNumber.with({ redact: true }), ensureString.with({ default: "hunter2" })),
    parseUrl.with({ keepText: true, defaultInput: "https://a:hunter2@b" }),
    shape({ a: parseUrl.with({ keepText: true }) }, { default: { a: "https://a:hunter2@b" } }),
  ].flatMap((schema) =>
    ["input", "output"].map((io) => [
      () => JSON.stringify(toJsonSchema(schema, { io })).includes("hunter2"),
      false,
    ]),
  ),
});
