import * as kit from "ensurekit";
import {
  arrayOf,
  check,
  compile,
  ensureArray,
  ensureArrayLength,
  ensureArrayLike,
  ensureBigInt,
  ensureDate,
  ensureFinite,
  ensureInteger,
  ensureIterable,
  ensureMap,
  ensureNaturalNumber,
  ensureNumber,
  ensurePlainObject,
  ensureSafeInteger,
  ensureSet,
  ensureString,
  ensureTimeValue,
  isArray,
  isArrayLength,
  isArrayLike,
  isBigInt,
  isDate,
  isFinite,
  isInteger,
  isIterable,
  isMap,
  isNaturalNumber,
  isNumber,
  isPlainObject,
  isSafeInteger,
  isSet,
  isString,
  isTimeValue,
  parseArray,
  parseBigInt,
  parseDate,
  parseInteger,
  parseNaturalNumber,
  parseNumber,
  parseString,
  recordOf,
  toJsonSchema,
} from "ensurekit";
import { calls, mistaken, plainAndCompiled, refused, show } from "../../harness.js";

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

/**
 * The same constraints on `is`, `ensure` and `parse`: each case is `[value, options, issue?,
 * message?]`.
 */
function alike(is, throwing, cases) {
  return cases.flatMap(([value, options, issue, message]) => [
    [() => is(value, options), !issue, show([value, options])],
    ...throwing.map((action) => [
      () => action(value, options),
      issue ? refused(issue, message) : value,
      show([value, options]),
    ]),
    // As an item, a value is tested by the walk itself, or by generated code.
    ...throwing.flatMap((action) =>
      [arrayOf, (item) => compile(arrayOf(item))].flatMap((listOf) => {
        const list = () => listOf(action.with(options));
        const label = `${listOf} of ${show([value, options])}`;
        return [
          [() => list()([value]), issue ? refused(`${issue}@0`) : [value], label],
          [() => list().is([value]), !issue, label],
        ];
      }),
    ),
  ]);
}

/** `ensure` has the words of `type`, and a parser the standard ones. */
const BOUNDS = [
  [2, { min: 2, max: 2 }],
  [1, { min: 2 }, "range", /^1 is not greater (or equal|than or equal to) 2$/],
  [3, { min: 0, max: 2 }, "range"],
  [2, { min: 2.5 }, "range"],
  [
    1,
    { max: 0, name: "size" },
    "range",
    /^Expected size to be less (or equal|than or equal to) 0, received 1$/,
  ],
  [6, { multipleOf: 3 }],
  [0, { multipleOf: 0.1 }],
  [7, { multipleOf: 3 }, "range", "7 is not a multiple of 3"],
];

const lengths = (make) => [
  [make([1, 2]), { minLength: 2, maxLength: 2, denyEmpty: true }],
  [make([]), { denyEmpty: true }, "length"],
  [make([]), { maxLength: 0, denyEmpty: false }],
  [make([1]), { minLength: 2 }, "length", /length 2 or more/],
  [make([1, 2]), { maxLength: 1 }, "length", /length 1 or less/],
];

function rowsFor(prepare) {
  const faults = (item, values) =>
    check(values, prepare(arrayOf(item))).issues?.map(({ code, path }) => `${code}@${path}`);
  return {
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
  };
}

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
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
  "number constraints": [
    ...alike(isNumber, [ensureNumber, parseNumber], BOUNDS),
    ...alike(isInteger, [ensureInteger, parseInteger], BOUNDS),
    ...alike(isNaturalNumber, [ensureNaturalNumber, parseNaturalNumber], BOUNDS),
    ...alike(isFinite, [ensureFinite], BOUNDS),
    ...alike(isSafeInteger, [ensureSafeInteger], BOUNDS),
    ...alike(isArrayLength, [ensureArrayLength], BOUNDS),
    ...alike(isTimeValue, [ensureTimeValue], BOUNDS),
    ...alike(
      isNumber,
      [ensureNumber, parseNumber],
      [
        [0.3, { multipleOf: 0.1 }],
        [-19.99, { multipleOf: 0.01 }],
        [1e21, { multipleOf: 0.1 }],
        [3e-30, { multipleOf: 1e-30 }],
        [1e23, { multipleOf: 5 }],
        [2 ** 60, { multipleOf: 1024 }],
        [1e23, { multipleOf: 3 }, "range"],
        [1e23, { multipleOf: 2 ** 24 }, "range"],
        [0.35, { multipleOf: 0.1 }, "range"],
        [1e-9, { multipleOf: 0.1 }, "range"],
        [1e15 + 0.25, { multipleOf: 0.5 }, "range"],
        [2 ** 53 - 1, { multipleOf: 2 }, "range"],
        [Infinity, { multipleOf: 0.5 }, "range"],
        [-1, { min: 0 }, "range"],
      ],
    ),
    [() => ensureInteger("2.9", { max: 2 }), 2],
  ],
  "bigint and date constraints": [
    ...alike(
      isBigInt,
      [ensureBigInt, parseBigInt],
      [
        [2n, { min: 2, max: 2n }],
        [2n ** 64n + 1n, { max: 2n ** 64n }, "range", /18446744073709551616$/],
      ],
    ),
    ...alike(
      isDate,
      [ensureDate, parseDate],
      [
        [new Date(5), { min: new Date(5), max: 5 }],
        [new Date(4), { min: new Date(5) }, "range", /1970-01-01T00:00:00.005Z$/],
      ],
    ),
  ],
  "string constraints": [
    ...alike(
      isString,
      [ensureString, parseString],
      [
        ["ab", { minLength: 2, maxLength: 2, pattern: /^a/, denyBlank: true }],
        ["a", { minLength: 2 }, "length", "a is not of length 2 or more"],
        ["ab", { minLength: 2, maxLength: 2 }],
        ["abc", { maxLength: 2 }, "length"],
        ["b", { pattern: /a/ }, "pattern", "b is not a match for /a/"],
        ["ba", { pattern: /a/y }, "pattern"],
      ],
    ),
    ...alike(
      isString,
      [ensureString],
      [
        ["", { denyEmpty: true }, "length"],
        [" ", { denyEmpty: true }],
        [" \u00a0\n", { denyBlank: true }, "length"],
      ],
    ),
    ...[/a/g, /a/y, Object.freeze(/a/g)].map((pattern) => [
      () => [isString("a", { pattern }), isString("a", { pattern }), pattern.lastIndex],
      [true, true, 0],
    ]),
  ],
  "container constraints": [
    ...alike(
      isArray,
      [ensureArray, parseArray, arrayOf(ensureNumber), compile(arrayOf(ensureNumber))],
      lengths((items) => items),
    ),
    ...alike(
      isArrayLike,
      [ensureArrayLike],
      lengths((items) => ({ length: `${items.length}` })),
    ),
    ...alike(
      isIterable,
      [ensureIterable],
      lengths((items) => new Set(items)),
    ),
    ...alike(
      isIterable,
      [ensureIterable],
      lengths((items) => items),
    ),
    ...alike(
      isSet,
      [ensureSet],
      lengths((items) => new Set(items)),
    ),
    ...alike(
      isMap,
      [ensureMap],
      lengths((items) => new Map(items.entries())),
    ),
    ...alike(
      isPlainObject,
      [ensurePlainObject, recordOf(ensureNumber)],
      [
        [{ a: 1 }, { denyEmpty: true }],
        [{}, { denyEmpty: true }, "length"],
      ],
    ),
    ...[
      [isArrayLike, ensureArrayLike],
      [isIterable, ensureIterable],
    ].flatMap(([is, action]) =>
      alike(
        is,
        [action],
        [
          ["ab", { allowString: true, minLength: 2 }],
          ["", { allowString: true }],
          ["ab", {}, "type"],
          ["", { allowString: true, denyEmpty: true }, "length"],
        ],
      ),
    ),
  ],
});
