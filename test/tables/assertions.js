/* `assert` says what `ensure` would say in a strict schema, and both take the bounds of real arguments. */
import * as kit from "ensurekit";
import {
  calls,
  caught,
  counted,
  leaks,
  mistaken,
  plainAndCompiled,
  refused,
  SECRET,
} from "./harness.js";

const {
  allOf,
  anyOf,
  arrayOf,
  asIs,
  assert,
  shape,
  check,
  compile,
  defineType,
  match,
  not,
  toJsonSchema,
} = kit;
const { ensureFinite, ensureInteger, ensureNumber, ensureString, ensureUrl } = kit;
const { isEmail, isFunction, isInteger, isIpv4, isIpv6, isNil, isString, isUrl } = kit;

const TYPES = Object.keys(kit).flatMap((name) => /^coerce(.+)/.exec(name)?.[1] ?? []);
const VALUES = [
  null,
  undefined,
  "",
  "1",
  "true",
  "a://b",
  0,
  1.5,
  Infinity,
  1n,
  [],
  [1],
  {},
  new Set(),
  new Date(0),
  () => {},
];
const OPTIONS = [
  ...[
    {},
    { name: "a" },
    { redact: true },
    { messages: kit.plainMessages },
    { min: 2 },
    { above: 0 },
  ],
  ...[
    { min: 2, max: 1 },
    { denyEmpty: true },
    { minLength: 2, allowString: true },
    { allowInfinity: true },
  ],
];

function outcome(action) {
  try {
    action();
    return "passes";
  } catch ({ message, issues }) {
    return `${issues?.[0].code ?? "mistake"}: ${message}`;
  }
}

/** The cases in which `assert` and an `ensure` in a strict schema do not agree. */
function disagreements(guard, ensure, options) {
  return VALUES.flatMap((value) =>
    options
      .map((each) => [
        outcome(() => assert(value, guard, each)),
        outcome(() => match(ensure)(value, each)),
      ])
      .filter(([asserted, ensured]) => asserted !== ensured),
  );
}

const port = defineType({ name: "a port", is: (value) => value > 0, coerce: Number });
const ADDRESS = `postgres://app:${SECRET}@db`;

/** Each function that takes bounds, with the values 0, 1 and 2 in its type. */
const BOUNDED = [
  ...[
    "Number",
    "Finite",
    "Integer",
    "SafeInteger",
    "NaturalNumber",
    "ArrayLength",
    "TimeValue",
  ].map((type) => [kit[`ensure${type}`], Number]),
  ...[kit.parseNumber, kit.parseInteger, kit.parseDuration, kit.parseByteSize].map((parse) => [
    parse,
    Number,
  ]),
  ...[kit.ensureBigInt, kit.parseBigInt].map((ensure) => [ensure, BigInt]),
  ...[kit.ensureDate, kit.parseDate].map((ensure) => [ensure, (time) => new Date(time)]),
];

const INTEGERS = ["Integer", "SafeInteger", "NaturalNumber"];

function rowsFor(prepare) {
  const faults = (item, values) =>
    check(values, prepare(arrayOf(item))).issues?.map(({ code, path }) => `${code}@${path}`);
  const logger = asIs(shape({ log: kit.ensureFunction, level: ensureNumber.with({ default: 1 }) }));
  const shortEmail = kit.pipe(
    ensureString.with({ format: isEmail }),
    ensureString.with({ maxLength: 5 }),
  );
  const [sized, cache] = [shape({ size: ensureInteger }), new Map([["a", 1]])];
  const good = Object.create({ log() {}, level: 0, other: 1 });
  return {
    asIs: [
      [() => prepare(logger)(good) === good, true],
      [() => prepare(shape({ logger }))({ logger: good }).logger === good, true],
      [() => prepare(kit.union(ensureString, logger))(good) === good, true],
      [() => [good, {}].map(prepare(logger).is), [true, false]],
      ...calls(prepare(shape({ logger, n: ensureNumber })), [
        [{ logger: { level: "1" }, n: "1" }, refused("missing@logger.log type@logger.level")],
        [{ logger: { log() {} }, n: "x" }, refused("missing@logger.level type@n")],
      ]),
      [() => prepare(logger)(undefined, { isOptional: true }), null],
      [
        () => prepare(asIs(shape({ a: ensureString.with({ isOptional: true }) })))({ a: null }),
        { a: null },
      ],
      ...calls(prepare(asIs(shortEmail)), [
        ["a@b", "a@b"],
        ["nope", refused("pattern")],
        ["abc@def", refused("length")],
      ]),
      [() => [asIs(shortEmail), shortEmail].map((each) => prepare(each).is("nope")), [false, true]],
      [
        () =>
          toJsonSchema(prepare(asIs(shortEmail))).allOf.map(
            ({ format, maxLength }) => format ?? maxLength,
          ),
        ["email", 5],
      ],
      ...calls(
        (schema, value) =>
          prepare(asIs(schema))(value) === value && prepare(asIs(schema)).is(value),
        [
          [kit.refine(sized, (map) => map.has("a")), cache, true],
          [shape({ cache: kit.refine(sized, (map) => map === cache) }), { cache }, true],
          [
            kit.refine(shape({ cache: sized }), (fields) => fields.cache === cache, {
              needs: ["cache"],
            }),
            { cache },
            true,
          ],
          [kit.refine(sized, (map) => map.has("b")), cache, refused("custom")],
        ],
      ),
      [
        () =>
          prepare(shape({ a: kit.optional(logger), b: asIs(kit.optional(logger)) }))({ a: null }),
        {},
      ],
      [
        () =>
          prepare(asIs(kit.union(ensureString, shape({ a: ensureString, b: ensureString }))))({}),
        refused("missing@a missing@b"),
      ],
      [() => prepare(asIs(kit.transform(ensureString, Number)))("1"), refused("type", /transform/)],
      [
        () =>
          leaks(() =>
            prepare(asIs(shape({ pin: ensureNumber.with({ redact: true }) })))({ pin: SECRET }),
          ),
        false,
      ],
      [
        () => {
          const items = new Set([1, 2]).values();
          return [...prepare(asIs(kit.ensureIterable.with({ minLength: 1 })))(items)];
        },
        [1, 2],
      ],
    ],
    "above and below": BOUNDED.flatMap(([ensure, make]) => {
      const item = ensure.with({ above: make(0), below: make(2) });
      return [
        [() => faults(item, [0, 1, 2].map(make)), ["range@0", "range@2"]],
        [
          () => [0, 1, 2].map((each) => prepare(arrayOf(item)).is([make(each)])),
          [false, true, false],
        ],
      ];
    }),
    allowInfinity: INTEGERS.flatMap((type) => {
      const item = kit[`ensure${type}`].with({ allowInfinity: true });
      return [
        [() => faults(item, [Infinity, 1, -Infinity]), ["type@2"]],
        [
          () => [Infinity, "Infinity"].map((each) => prepare(arrayOf(item)).is([each])),
          [true, false],
        ],
        [() => prepare(kit.union(item, ensureString))(Infinity), Infinity],
      ];
    }),
  };
}

export const assertionTables = () => ({
  ...plainAndCompiled(compile, rowsFor),
  "assert agrees with a strict ensure": [
    ...TYPES.map((type) => [
      () => disagreements(kit[`is${type}`], kit[`ensure${type}`], OPTIONS),
      [],
      type,
    ]),
    [() => disagreements(port.is, port.ensure, OPTIONS), []],
    ...[isEmail, isIpv4, kit.isUuid, kit.isIsoDate].map((format) => [
      () => disagreements(format, ensureString.with({ format }), OPTIONS.slice(0, 4)),
      [],
    ]),
  ],
  "assert names the cause": [
    ...calls(assert, [
      [
        "1",
        isInteger,
        { name: "retries" },
        refused("type", "Expected an integer for retries, received 1: it is a string"),
      ],
      [
        0,
        isInteger,
        { name: "size", min: 1 },
        refused("range", "Expected size to be greater than or equal to 1, received 0"),
      ],
      ["", isString, { minLength: 1 }, refused("length")],
      [{}, kit.isPlainObject, { denyEmpty: true }, refused("length", "an object is not non-empty")],
      [
        5,
        anyOf(kit.isIterable, kit.isAsyncIterable),
        { name: "input" },
        refused("type", "Expected an iterable or an async iterable for input, received 5"),
      ],
      [
        "5",
        anyOf(isInteger, anyOf(isNil, isEmail)),
        refused(
          "type",
          "5 is not an integer or null or undefined or a valid email: it is a string",
        ),
      ],
      ["x", kit.isBuffer, refused("type", "x is not a Buffer")],
      ["5", kit.isPositive, refused("type", "5 is not a positive number: it is a string")],
      ["x", isEmail, refused("pattern", "x is not a valid email")],
      [0, port.is, refused("type", "0 is not a port")],
      [1, isInteger, { min: 5, max: 2 }, mistaken("min must be at most max")],
      ["a", isInteger, { min: NaN }, mistaken("min must be a number")],
      [1, null, mistaken(/guard/)],
      ...[() => false, not(isInteger), allOf(() => false), anyOf(isString, () => false)].map(
        (guard) => [1, guard, refused("type", "1 is not a valid value")],
      ),
    ]),
    [
      () =>
        Object.keys(kit)
          .filter(
            (name) =>
              name.startsWith("is") &&
              VALUES.some((value) => /a valid value/.test(outcome(() => assert(value, kit[name])))),
          )
          .sort(),
      // These are no types: two compare, and two tell what a tag or an error is.
      ["isBuiltinTag", "isDeepEqual", "isDirectInstanceOf", "isEnsureError"],
    ],
    [
      () => {
        const is = counted(() => false);
        caught(() => assert("a", anyOf(defineType({ name: "a", is }).is)));
        caught(() => assert("a", isString, { format: is }));
        caught(() => defineType({ name: "a", is }).ensure("a"));
        return is.calls;
      },
      3,
    ],
  ],
  "assert with isOptional": calls(assert, [
    [undefined, isFunction, { isOptional: true }, undefined],
    [null, (value) => value.length > 0, { isOptional: true }, undefined],
    [0, isFunction, { isOptional: true }, refused("type")],
    [null, isFunction, { isOptional: false }, refused("missing")],
    [null, isInteger, { isOptional: true, min: 2, max: 1 }, mistaken(/min/)],
  ]),
  "exclusive bounds": [
    ...calls(ensureNumber, [
      [
        0,
        { above: 0, name: "size" },
        refused("range", "Expected size to be greater than 0, received 0"),
      ],
      [1, { below: 1 }, refused("range", "1 is not less than 1")],
      [Number.MIN_VALUE, { above: 0, below: 1 }, Number.MIN_VALUE],
      [Infinity, { below: Infinity }, refused("range")],
      [0, { above: 0, messages: { above: "over %b" } }, refused("range", "over 0")],
      [0, { above: null, below: undefined }, 0],
      ...[{ above: 2, below: 2 }, { above: 2, max: 2 }, { above: NaN }].map((options) => [
        1,
        options,
        mistaken(/^above/),
      ]),
      ...[{ min: 2, below: 2 }, { below: "a" }].map((options) => [
        null,
        { ...options, default: 1 },
        mistaken(/^below/),
      ]),
    ]),
    [
      () => [0, 0.5, 1].map((value) => kit.isNumber(value, { above: 0, below: 1 })),
      [false, true, false],
    ],
    [() => kit.parseDuration("0s", { above: 0 }), refused("range")],
    ...calls(
      (options, target) => toJsonSchema(ensureFinite.with(options), { target }),
      [
        [
          { above: 0, max: 1 },
          "openapi-3.0",
          { type: "number", minimum: 0, exclusiveMinimum: true, maximum: 1 },
        ],
        [
          { above: 0, min: 1, below: 2 },
          "draft-07",
          {
            $schema: "http://json-schema.org/draft-07/schema#",
            type: "number",
            minimum: 1,
            exclusiveMaximum: 2,
          },
        ],
      ],
    ),
  ],
  "allowInfinity in a parser": [kit.parseInteger, kit.parseNaturalNumber].flatMap((parse) =>
    calls(parse.with({ allowInfinity: true }), [
      [Infinity, Infinity],
      [Infinity, { strict: true }, Infinity],
      [" Infinity ", Infinity],
      ["Infinity", { strict: true }, refused("type")],
      ["1e999", refused("range")],
      [-Infinity, refused("type")],
      [Infinity, { max: 10 }, refused("range")],
      ...[Infinity, "Infinity"].map((value) => [value, { allowInfinity: false }, refused("type")]),
    ]),
  ),
  allowInfinity: INTEGERS.flatMap((type) => [
    ...calls(
      (value, options) => kit[`ensure${type}`](value, { allowInfinity: true, ...options }),
      [
        [Infinity, { min: 1 }, Infinity],
        ["Infinity", {}, Infinity],
        ["Infinity", { strict: true }, refused("type")],
        ["1e999", {}, refused("type")],
        [-Infinity, {}, refused("type")],
        [Infinity, { max: 10 }, refused("range")],
        [Infinity, { allowInfinity: false }, refused("type")],
      ],
    ),
    [
      () =>
        [Infinity, -Infinity, 1.5, 1].map((value) =>
          kit[`is${type}`](value, { allowInfinity: true }),
        ),
      [true, false, false, true],
    ],
  ]),
  "the words of an argument": [
    [() => ensureInteger(1.5, { strict: true }), refused("type", "1.5 is not an integer")],
    [
      () => kit.ensureNaturalNumber("0.5", { strict: true }),
      refused("type", "0.5 is not a natural number"),
    ],
    [
      () => ensureString("x", { format: anyOf(isIpv4, isIpv6) }),
      refused("pattern", "x is not a valid ipv4 or a valid ipv6"),
    ],
    [
      () => ensureString("x", { format: not(isString) }),
      refused("pattern", "x is not a valid format"),
    ],
    [
      () => match(anyOf(isNil, isInteger))("x"),
      refused("type", "x is not null or undefined or an integer"),
    ],
    ...[
      () => ensureUrl(ADDRESS),
      () => assert(ADDRESS, isUrl),
      () => assert(ADDRESS, anyOf(isNil, isUrl)),
      () => match(URL)(ADDRESS),
      () => match(isUrl)(ADDRESS),
      () => match("url | nil")(ADDRESS),
      () => kit.ensureArray([ADDRESS], { ensureItem: ensureUrl }),
    ].map((action) => [() => leaks(action), false, String(action)]),
    [
      () => /bound|constrained/.test(ensureString.name + ensureString.with({ name: "a" }).name),
      false,
    ],
  ],
});
