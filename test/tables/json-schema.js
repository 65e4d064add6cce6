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
  oneOf,
  optional,
  parseDate,
  parseUrl,
  pipe,
  shape,
  toJsonSchema,
  transform,
  tuple,
  union,
  withJsonSchema,
} from "ensurekit";
import { calls, mistaken } from "./harness.js";

const bare = (schema, options) => {
  const { $schema: _, ...rest } = toJsonSchema(schema, options);
  return rest;
};

const OUTPUT = { io: "output" };
const OPENAPI = { target: "openapi-3.0" };
const list = shape({ next: optional(lazy(() => list)) });
const listBody = (folder) => ({
  type: "object",
  properties: { next: { $ref: `#/${folder}/schema1` } },
  additionalProperties: false,
});

export const jsonSchemaTables = () => ({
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
  withJsonSchema: [
    (schema) => withJsonSchema(schema),
    (schema) => withJsonSchema(compile(schema)).with({ name: "a" }),
    (schema) => compile(withJsonSchema(schema)).with({ name: "a" }),
  ].flatMap((prepare) => {
    const schema = shape({ a: ensureInteger.with({ default: 1 }), b: ensureDate });
    const options = { target: "draft-07", libraryOptions: { unrepresentable: "any" } };
    const standard = () => prepare(schema)["~standard"];
    return [
      [
        () => [
          standard().jsonSchema.input(options).required,
          standard().jsonSchema.output(options).required,
        ],
        [["b"], ["a", "b"]],
      ],
      [() => standard().jsonSchema.input({ target: "draft-07" }), mistaken(/^b: /)],
      [() => standard().validate({ b: new Date(0) }), { value: { a: 1, b: new Date(0) } }],
      [
        () => [
          prepare(schema).is({}),
          Object.keys(prepare(schema).fields),
          "jsonSchema" in schema["~standard"],
        ],
        [false, ["a", "b"], false],
      ],
    ];
  }),
});
