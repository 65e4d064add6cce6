import {
  anything,
  arrayOf,
  asIs,
  check,
  compile,
  defineType,
  ensureArray,
  ensureBigInt,
  ensureBoolean,
  ensureDate,
  ensureInteger,
  ensureIterable,
  ensureNaturalNumber,
  ensureNumber,
  ensurePlainObject,
  ensureSafeInteger,
  ensureString,
  ensureSymbol,
  ensureUrl,
  extend,
  fromJson,
  instanceOf,
  isInteger,
  isNumber,
  isString,
  lazy,
  looseKeys,
  match,
  nullable,
  omit,
  oneOf,
  optional,
  parseArray,
  parseBigInt,
  parseByteSize,
  parseDate,
  parseDuration,
  parseInteger,
  parseJson,
  parseNumber,
  parseOneOf,
  parseString,
  parseUrl,
  pick,
  pipe,
  recordOf,
  refine,
  shape,
  toJsonSchema,
  transform,
  tuple,
  union,
} from "ensurekit";
import { calls, counted, leaks, mistaken, plainAndCompiled, refused, SECRET } from "../harness.js";

const role = oneOf(["a", "b"]).with({ default: "a" });

const same = (value) => value;

const WRONG = refused("type@a");

/** Each passes its value on to one schema. */
const WRAPPERS = [
  same,
  compile,
  fromJson,
  (schema) => lazy(() => schema),
  (schema) => refine(schema, () => true),
  (schema) => transform(schema, same),
  (schema) => pipe(schema, optional(anything)),
  (schema) => pipe(optional(anything), schema),
  (schema) => union(ensureSymbol, schema),
  (schema) => union(schema, ensureSymbol, { ordered: true }),
];

const paid = shape({ type: oneOf(["paid"]), at: ensureDate });

const other = shape({ type: ensureString });

const SAFE = Number.MAX_SAFE_INTEGER;

const TOOLS = { subset: "tools" };

function rowsFor(prepare) {
  /** The result for one field of a shape. */
  const field = (a, value) => prepare(fromJson(shape({ a })))({ a: value }).a;
  return {
    "nothing is converted, at any depth": [
      [
        () =>
          prepare(
            fromJson(
              shape({
                id: ensureInteger,
                tags: arrayOf(ensureString),
                more: recordOf(tuple([ensureBoolean])),
              }),
            ),
          )({ id: "1", tags: [2], more: { on: ["true"] } }),
        refused("type@id type@tags.0 type@more.on.0"),
      ],
      ...WRAPPERS.map((wrap) => [() => field(wrap(ensureInteger), "1"), WRONG]),
      [() => field(ensureInteger.with({ strict: false }), "1"), 1],
      [() => field(arrayOf(ensureInteger, { strict: false }), ["1"]), [1]],
      [
        () => field(defineType({ name: "a port", is: isInteger, coerce: Number }).ensure, "1"),
        WRONG,
      ],
      [() => field(ensureInteger.with({ defaultInput: "1" }), undefined), WRONG],
      [() => prepare(shape({ a: fromJson(ensureInteger) }, { strict: false }))({ a: "1" }), WRONG],
    ],
    "null is rejected where the result cannot be null": [
      ensureString,
      optional(ensureString),
      optional(shape({})),
      optional(asIs(shape({}))),
      optional(optional(ensureString)),
      optional(ensureString).with({ default: "x" }),
      optional(parseJson(ensureString)),
      optional(defineType({ name: "a word", is: isString }).ensure),
      optional(instanceOf(Map)),
      role,
      parseOneOf(["a"]).with({ default: "a" }),
      parseInteger.with({ defaultInput: "1" }),
      ensureString.with({ makeDefault: () => "x", isOptional: true }),
      ensureString.with({ default: "x", isOptional: true }),
      arrayOf(ensureString, { default: [] }),
      shape({}, { defaultInput: {} }),
      union(ensureString, ensureNumber, { default: 1 }),
      refine(ensureString, () => true).with({ default: "x" }),
    ].flatMap((schema, index) =>
      WRAPPERS.map((wrap) => [() => field(wrap(schema), null), WRONG, `schema ${index}, ${wrap}`]),
    ),
    "null is kept where the result may be null": [
      nullable(ensureString),
      optional(nullable(ensureString)),
      nullable(role),
      oneOf([null]),
      oneOf([null, "a"]).with({ default: "a" }),
      anything,
      optional(anything),
      match("nil | string").with({ default: "a" }),
      ensureString.with({ default: null }),
      ensureString.with({ isOptional: true }),
      optional(ensureString.with({ isOptional: true })),
      shape({}, { isOptional: true }),
      union(role, oneOf([null]), { default: "a" }),
    ].flatMap((schema, index) =>
      WRAPPERS.map((wrap) => [() => field(wrap(schema), null), null, `schema ${index}, ${wrap}`]),
    ),
    "only an absent key is missing": [
      [() => prepare(fromJson(shape({ role, bio: optional(ensureString) })))({}), { role: "a" }],
      [
        () =>
          prepare(fromJson(shape({ role, bio: nullable(ensureString) })))(
            { bio: null },
            { partial: true },
          ),
        { bio: null },
      ],
      [
        () => prepare(fromJson(shape({ role })))({ role: null }, { partial: true }),
        refused("type@role"),
      ],
      [
        () => prepare(fromJson(shape({ bio: optional(ensureString) })))({ bio: null }),
        refused("type@bio", "bio: null is not a string"),
      ],
      [() => field(ensureString, undefined), refused("missing@a")],
      [() => field(ensureString.with({ fallback: "x" }), null), "x"],
      [() => field(arrayOf(optional(ensureString)), [null]), refused("type@a.0")],
      [() => field(ensureArray.with({ ensureItem: role }), [null]), refused("type@a.0")],
      [() => field(ensureIterable.with({ ensureItem: role }), [null]), refused("type@a.0")],
      [
        () => field(ensurePlainObject.with({ ensurePropertyValue: role }), { b: null }),
        refused("type@a.b"),
      ],
      [() => prepare(fromJson(ensureArray))([null], { ensureItem: role }), refused("type@0")],
      [() => prepare(fromJson(ensureArray))(null, { default: [] }), refused("type")],
      [
        () => prepare(fromJson(optional(ensureString)))["~standard"].validate(null).issues[0].code,
        "type",
      ],
    ],
    "the rules stop at fromJson": [
      ...[
        ensureString,
        role,
        shape({}),
        optional(ensureString),
        union(ensureString, ensureNumber),
      ].flatMap((schema) => [
        [() => prepare(optional(fromJson(schema)))(null), undefined],
        [
          () => prepare(shape({ a: optional(refine(fromJson(schema), () => true)) }))({ a: null }),
          {},
        ],
      ]),
      [
        () => {
          const user = shape({ id: ensureInteger, role });
          fromJson(user)({ id: 1 });
          return prepare(user)({ id: "1", role: null });
        },
        { id: 1, role: "a" },
      ],
      [
        () => {
          const node = shape({ note: optional(ensureString), kid: optional(lazy(() => node)) });
          const value = { kid: { note: null } };
          return prepare(shape({ y: node, x: fromJson(node), z: node }))({
            y: value,
            x: value,
            z: value,
          });
        },
        refused("type@x.kid.note"),
      ],
    ],
    "a recursive schema has the rules at every depth": [
      [
        () => {
          const make = counted(() =>
            fromJson(shape({ role, kid: optional(lazy(make)) }), { unknownKeys: "deny" }),
          );
          const { issues } = check(
            { kid: { kid: { kid: { role: null, x: 1 } } } },
            prepare(lazy(make)),
          );
          return [issues.map(({ path }) => path.join(".")), make.calls];
        },
        [["kid.kid.kid.role", "kid.kid.kid.x"], 1],
      ],
      [
        () => {
          let schema = shape({ role });
          for (let level = 0; level < 40; level++)
            schema = shape({ a: optional(schema), b: optional(schema) });
          return prepare(fromJson(schema))({ a: { b: null } });
        },
        refused("type@a.b"),
      ],
    ],
    "fromJson of a shape is a shape": [
      ...[
        same,
        looseKeys,
        (base) => refine(base, () => true),
        (base) => omit(base, []),
        (base) => base.with({ name: "n" }),
      ].flatMap((wrap) => [
        [
          () =>
            prepare(extend(wrap(fromJson(shape({ role }))), { a: optional(ensureString) }))({
              a: null,
            }),
          WRONG,
        ],
        [
          () =>
            prepare(extend(fromJson(wrap(shape({ role }))), { a: ensureString }))({
              a: 1,
              role: null,
            }),
          refused("type@role type@a"),
        ],
      ]),
      [
        () => prepare(pick(fromJson(shape({ a: role, b: role })), ["a"]))({ a: null, b: null }),
        WRONG,
      ],
      [
        () => prepare(looseKeys(fromJson(shape({ a: role }, { default: 1 }))))(null),
        refused("type"),
      ],
    ],
    "unknownKeys applies to each shape that does not set its own": [
      [
        () =>
          prepare(
            fromJson(
              shape({
                a: arrayOf(shape({})),
                b: shape({}, { unknownKeys: "strip" }),
                c: fromJson(shape({})),
              }),
              { unknownKeys: "deny" },
            ),
          )({ a: [{ x: 1 }], b: { x: 1 }, c: { x: 1 }, x: 1 }),
        refused("unknown-key@a.0.x unknown-key@c.x unknown-key@x"),
      ],
      [
        () =>
          prepare(extend(fromJson(shape({}), { unknownKeys: "deny" }), { a: shape({}) }))({
            a: { x: 1 },
          }),
        refused("unknown-key@a.x"),
      ],
      [() => fromJson(shape({}), { unknownKeys: "drop" }), mistaken(/unknownKeys/)],
    ],
    "what JSON writes as text is read back": [
      ...calls(field, [
        [ensureDate, "2024-03-05", new Date("2024-03-05")],
        [ensureDate, "2024-03-05T10:00:00.1239+01:00", new Date("2024-03-05T09:00:00.123Z")],
        [ensureDate, "0001-01-01t00:00:00z", new Date("0001-01-01T00:00:00Z")],
        [ensureDate, new Date(0), new Date(0)],
        [ensureDate, "2024-03-05T10:00:00", refused("type@a", /no offset/)],
        [ensureDate, 1709633472, refused("type@a", /epochUnit/)],
        [ensureDate.with({ min: new Date("2024-01-01") }), "2020-01-01", refused("range@a")],
        [ensureDate.with({ defaultInput: "2024-03-05" }), undefined, new Date("2024-03-05")],
        [match(Date), "2024-03-05", new Date("2024-03-05")],
        [asIs(ensureDate), "2024-03-05", WRONG],
        [ensureUrl, "redis://cache/1", new URL("redis://cache/1")],
        [ensureUrl, "/a", WRONG],
        [
          arrayOf(ensureBigInt),
          ["1234567890123456789", "-1", 5, 6n],
          [1234567890123456789n, -1n, 5n, 6n],
        ],
        [ensureBigInt.with({ max: 5 }), "6", refused("range@a")],
        [ensureBigInt.with({ strict: false }), "0x10", 16n],
        [ensureBigInt, "1".repeat(10_001), refused("limit@a")],
      ]),
      ...[
        "",
        "2023-02-29",
        "20240305",
        " 2024-03-05",
        "2016-12-31T23:59:60Z",
        "5 March 2024",
        true,
      ].map((text) => [() => field(ensureDate, text), WRONG, text]),
      ...["", "0x10", " 1", "1.0", "1e3", 1.5, true].map((text) => [
        () => field(ensureBigInt, text),
        WRONG,
        text,
      ]),
      ...WRAPPERS.map((wrap) => [() => field(wrap(ensureDate), "1970-01-01"), new Date(0)]),
      [
        () =>
          ["1970-01-01", new Date(0)].map((a) =>
            prepare(fromJson(shape({ a: ensureDate }))).is({ a }),
          ),
        [false, true],
      ],
      [() => leaks(() => field(ensureDate.with({ redact: true }), SECRET)), false],
      [() => leaks(() => field(ensureUrl, `https://ada:${SECRET}@`)), false],
    ],
    "a number that JSON.parse may have changed is rejected": [
      ...[
        ensureInteger,
        ensureInteger.with({ multipleOf: 2 }),
        ensureInteger.with({ strict: false }),
        ensureNaturalNumber,
        ensureSafeInteger,
        ensureBigInt,
        parseInteger,
        parseNumber,
        parseBigInt,
        parseDuration,
        parseByteSize,
      ].flatMap((schema) => [
        [() => field(optional(schema), 2 ** 53), refused("range@a", /safe range/)],
        [() => field(schema, -(2 ** 53)), refused("range@a")],
        [() => prepare(fromJson(arrayOf(schema))).is([2 ** 53]), false],
      ]),
      ...[
        ensureNumber,
        ensureNumber.with({ multipleOf: 1 }),
        ensureInteger.with({ allowInfinity: true }),
        parseNumber,
        match("number"),
        defineType({ name: "a number", is: isNumber }).ensure,
      ].flatMap((schema) => [
        [() => field(schema, JSON.parse("1e999")), refused("range@a", /range of numbers/)],
        [() => prepare(fromJson(arrayOf(schema))).is([-Infinity]), false],
      ]),
      [() => field(ensureInteger, 2 ** 53 - 1), 2 ** 53 - 1],
      [() => field(ensureNumber, 1e300), 1e300],
      [() => field(union(ensureInteger, ensureNumber), 1e300), 1e300],
    ],
    "parsers read text as a program writes it": calls(field, [
      [
        shape({ size: parseInteger, every: parseDuration }, { strict: true }),
        { size: "20", every: "1m 30s" },
        { size: 20, every: 90000 },
      ],
      [parseInteger.with({ strict: true }), "20", WRONG],
      [parseOneOf([10, "b"]), "B", "b"],
      [parseInteger, "12.000", 12],
      [parseBigInt, "12.000", 12n],
      [parseByteSize, "1.000", 1],
      [parseNumber, "-1.5e3", -1500],
      [parseNumber.with({ unit: "kg" }), "1.5 kg", 1.5],
      [parseNumber.with({ locale: "de" }), "12,15", 12.15],
      [parseDuration, "PT1,5S", 1500],
      [parseNumber, "12,15", refused("type@a", /locale/)],
      [parseNumber, "1 234", WRONG],
      [parseInteger, "101,102,103", WRONG],
      [parseInteger, "1.234.567", WRONG],
      [parseDuration, "1,5h", WRONG],
      [parseByteSize, "1 000 MB", WRONG],
      [parseDate, "5 March 2024", new Date("2024-03-05")],
      [parseDate, 1709633472, refused("ambiguous@a", /epochUnit/)],
      [parseDate.with({ epochUnit: "seconds" }), 1709633472, new Date(1709633472000)],
      [parseString, " a ", "a"],
      [parseString, 1, WRONG],
      [parseArray, "a,b", ["a", "b"]],
      [parseArray, { 0: "a" }, WRONG],
      [parseArray, 5, WRONG],
      [parseArray.with({ ensureItem: ensureString }), [1], refused("type@a.0")],
      [parseJson(shape({ at: ensureDate })), '{"at":"1970-01-01"}', { at: new Date(0) }],
      [parseJson(arrayOf(ensureString)), "[1]", refused("type@a.0")],
      [optional(parseJson(ensureString)), "null", WRONG],
      [recordOf(ensureNumber, { ensureKey: parseString }), { " b ": 1 }, { b: 1 }],
      [recordOf(ensureNumber, { ensureKey: ensureInteger }), { 7: 1 }, { 7: 1 }],
    ]),
    "a parser rejects blank text": [
      parseString,
      parseDate,
      parseUrl,
      parseArray,
      parseOneOf(["a"]),
      parseJson(ensureNumber),
    ].flatMap((parser) =>
      [
        parser,
        optional(parser),
        nullable(parser),
        parser.with({ default: 1 }),
        refine(parser, () => true).with({ isOptional: true }),
      ].map((schema) => [() => field(schema, " "), refused("type@a", /it is blank/)]),
    ),
    "a union uses the first member that accepts the value": calls(field, [
      [union(paid, other), { type: "paid", at: "1970-01-01" }, { type: "paid", at: new Date(0) }],
      [
        union(
          lazy(() => paid),
          other,
        ),
        { type: "paid", at: "1970-01-01" },
        { type: "paid", at: new Date(0) },
      ],
      [
        union(paid, shape({ type: oneOf(["sent"]) }), other),
        { type: "paid", at: "1970-01-01" },
        { type: "paid", at: new Date(0) },
      ],
      [union(paid, other), { type: "paid", at: "never" }, { type: "paid" }],
      [union(parseNumber, ensureString), "404", 404],
      [union(ensureString, parseNumber), "404", "404"],
      [union(ensureNumber, ensureString), "404", "404"],
      [union(ensureNumber.with({ strict: false }), ensureString), "404", 404],
      [arrayOf(union(ensureNumber, ensureString), { strict: false }), ["404"], [404]],
      [union(ensureNumber.with({ fallback: 0 }), ensureString), "404", 0],
      [
        union(shape({ t: oneOf(["a"]) }), shape({ t: oneOf(["b"]), n: optional(ensureNumber) })),
        { t: "b", n: null },
        refused("type@a.n"),
      ],
      [
        union(shape({ t: oneOf(["a"]) }), shape({ t: oneOf(["b"]) })),
        { t: null },
        refused("type@a.t"),
      ],
      [
        union(shape({ t: parseOneOf(["a"]) }), shape({ t: parseOneOf(["b"]) })),
        { t: "B" },
        { t: "b" },
      ],
    ]),
  };
}

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
  "toJsonSchema follows the rules of fromJson": calls(
    (a, options) => toJsonSchema(fromJson(shape({ a })), options).properties.a,
    [
      [optional(ensureString), { type: "string" }],
      [ensureString.with({ default: "x" }), { type: "string", default: "x" }],
      [optional(nullable(ensureString)), { type: ["string", "null"] }],
      [ensureString.with({ isOptional: true }), { type: ["string", "null"] }],
      [ensureInteger, { type: "integer", minimum: -SAFE, maximum: SAFE }],
      [ensureNaturalNumber.with({ max: 5 }), { type: "integer", minimum: 0, maximum: 5 }],
      [parseNumber, { type: "number", minimum: -SAFE, maximum: SAFE }],
      [ensureNumber, { type: "number" }],
      [ensureDate, { type: "string", format: "date-time" }],
      [parseDate, { type: "string", format: "date-time" }],
      [ensureUrl, { type: "string", format: "uri" }],
      [ensureBigInt, { type: "string", pattern: "^-?[0-9]{1,1000}$" }],
      [ensureDate, { io: "output" }, mistaken(/cannot describe a date/)],
      [asIs(ensureDate), mistaken(/cannot describe a date/)],
      [optional(ensureString), TOOLS, mistaken(/^a: .*nullable.*without fromJson/)],
      [role, TOOLS, mistaken(/nullable/)],
      [optional(nullable(ensureString)), TOOLS, { anyOf: [{ type: "string" }, { type: "null" }] }],
      [ensureUrl, TOOLS, { type: "string", description: "An absolute URL." }],
    ],
  ),
});
