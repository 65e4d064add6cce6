import {
  arrayOf,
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
} from "ensurekit";
import { refused, show } from "./harness.js";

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

export const constraintTables = () => ({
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
