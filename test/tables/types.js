import * as kit from "ensurekit";
import {
  assert,
  check,
  coerceArray,
  coerceArrayLength,
  coerceBigInt,
  coerceBoolean,
  coerceDate,
  coerceInteger,
  coerceIterable,
  coerceMap,
  coerceNaturalNumber,
  coerceNumber,
  coercePlainObject,
  coercePromise,
  coerceSafeInteger,
  coerceSet,
  coerceTimeValue,
  coerceUrl,
  defineType,
  ensureArray,
  ensureBoolean,
  ensureDate,
  ensureInteger,
  ensureMap,
  ensureString,
  ensureUrl,
  isInteger,
  isPromise,
  isString,
} from "ensurekit";
import make from "ensurekit/testing/make";
import samples from "ensurekit/testing/samples";
import samplesExcept from "ensurekit/testing/samples-except";
import { calls, caught, mistaken, refused } from "./harness.js";

const NAMES =
  "value object plain-object string number finite integer safe-integer natural-number array-length time-value big-int boolean symbol array-like array iterable async-iterable set map weak-set weak-map typed-array uint8-array array-buffer date function constructor plain-function reg-exp thenable promise error prototype url blob".split(
    " ",
  );

function verb(name, type) {
  return kit[name + type.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase())];
}

/** Every sample against every check. */
function crossRows(type) {
  const [is, coerce, ensure] = ["is", "coerce", "ensure"].map((name) => verb(name, type));
  const shown = (values) => values.map(kit.toShortString);
  const changed = (action) =>
    shown(samples(type).filter((value) => action(value) !== value && !Number.isNaN(value)));
  const takes = (value) => check(value, ensure, { strict: true }).ok;
  // As an item, a value is tested by the walk itself, or by generated code.
  const lists = [
    kit.arrayOf(ensure, { strict: true }),
    kit.compile(kit.arrayOf(ensure, { strict: true })),
  ];
  const asItem = lists.flatMap((list) => [
    (value) => check([value], list).ok,
    (value) => list.is([value]),
  ]);
  const others = () => [
    ...samplesExcept(type),
    ...[-1, -0.5, 0.5, 2 ** 53, -Infinity, NaN].filter((value) => !is(value)),
  ];
  return [
    ...asItem.flatMap((test) => [
      [
        () => shown(samples(type).filter((value) => !test(value))),
        [],
        `an item of ${type} refuses`,
      ],
      [() => shown(others().filter(test)), [], `an item of ${type} takes`],
    ]),
    [() => samples(type).length > 0, true, `${type} has samples`],
    [() => shown(samples(type).filter((value) => !is(value))), [], `${type}/is refuses`],
    [() => shown(samplesExcept(type).filter(is)), [], `${type}/is takes`],
    [() => changed(coerce), [], `${type}/coerce changes`],
    [() => changed(ensure), [], `${type}/ensure changes`],
    [() => shown(samples(type).filter((value) => !takes(value))), [], `strict ${type} refuses`],
    [() => shown(samplesExcept(type).filter(takes)), [], `strict ${type} takes`],
    [() => [1, 2, 3].every((seed) => is(make(type, { seed }))), true, `make ${type}`],
  ];
}

const utc = (text) => new Date(text);

export const typeTables = () => ({
  "every sample against every type": NAMES.flatMap(crossRows),
  "coerce to a number": [
    ...calls(coerceNumber, [
      ["12.5", 12.5],
      ["", 0],
      [true, 1],
      [[7], 7],
      [12n, 12],
      [Object(12n), 12],
      [2n ** 53n, null],
      ["a", null],
      [NaN, null],
      [null, null],
    ]),
    ...calls(coerceInteger, [
      ["12.95", 12],
      [-0.5, 0],
      [-0, 0],
      ["-0", 0],
      [-1.5, -1],
      [Infinity, null],
      [12n, 12],
    ]),
    ...[coerceSafeInteger, coerceNaturalNumber, coerceArrayLength, coerceTimeValue].map(
      (coerce) => [() => coerce(-0.5), 0],
    ),
    ...calls(coerceBigInt, [
      ["12", 12n],
      [12, 12n],
      [true, 1n],
      [1.5, null],
      ["1.5", null],
    ]),
  ],
  "coerce to a boolean": calls(coerceBoolean, [
    ["true", true],
    ["false", false],
    [1, true],
    [0, false],
    ["1", true],
    ["0", false],
    [Object(false), false],
    ["TRUE", null],
    ["yes", null],
    ["", null],
    [2, null],
    [[], null],
    [1n, null],
  ]),
  "coerce to a date": calls(coerceDate, [
    [5, new Date(5)],
    ["2024-03-05", utc("2024-03-05T00:00Z")],
    ["2024-03-05T10:00", utc("2024-03-05T10:00Z")],
    ["2024-03-05T10:00:00+01:00", utc("2024-03-05T09:00Z")],
    ["0001-01-01", utc("0001-01-01T00:00Z")],
    ...["2024-02-30", "5 March 2024", "1700000000", "", true, [5], NaN, 1e16, new Date(NaN)].map(
      (value) => [value, null],
    ),
  ]),
  "coerce to a container": [
    ...calls(coerceArray, [
      [new Set([1]), [1]],
      [{ length: 2, 0: "a" }, ["a", undefined]],
      [[1].values(), [1]],
      ["ab", null],
      [Object("ab"), null],
      [{}, null],
      [5, null],
    ]),
    ...calls(coerceSet, [
      [[1, 1], new Set([1])],
      [{ length: 1, 0: 2 }, new Set([2])],
      ["ab", null],
    ]),
    ...calls(coerceIterable, [
      [{ length: 1, 0: 2 }, [2]],
      ["ab", null],
      [{}, null],
    ]),
    ...calls(coerceMap, [
      [[[1, 2]], new Map([[1, 2]])],
      [{ a: 1 }, new Map([["a", 1]])],
      [["ab"], null],
      [[[1]], null],
      [[[1, 2, 3]], null],
      ["", null],
    ]),
    ...calls(coercePlainObject, [
      [new Map([["__proto__", 1]]), JSON.parse('{"__proto__":1}')],
      [new Map([[1, 1]]), null],
      [[], null],
    ]),
    [() => isPromise(coercePromise(samples("thenable")[0])), true],
    ...calls(coerceUrl, [
      ["https://a.example/é", new URL("https://a.example/%C3%A9")],
      ["/a", null],
      ["", null],
    ]),
  ],
  "ensure never converts an object type": [
    [() => ensureDate(5), refused("type", "5 is not a date")],
    [() => ensureArray(new Set()), refused("type")],
    [() => ensureUrl("https://example.com"), refused("type")],
    [() => ensureMap({}), refused("type")],
    [() => ensureBoolean("0"), false],
  ],
  assert: [
    [() => assert(1, isInteger), undefined],
    [() => assert("1", isInteger), refused("type", "1 is not an integer: it is a string")],
    [() => assert(null, isInteger, "%v will not do"), refused("missing", "null will not do")],
    [
      () => assert(1, isInteger, { min: 2, name: "size" }),
      refused("range", "Expected size to be greater than or equal to 2, received 1"),
    ],
    [() => caught(() => assert(1, isString, { errorCode: 4, Error: RangeError })).code, 4],
    [() => assert("1", ensureInteger), mistaken(/guard/)],
  ],
  defineType: (() => {
    const port = defineType({
      name: "a %v port",
      is: (value) => value.toFixed() > 0,
      coerce: (value) => +value,
    });
    const even = defineType({ name: "an even number", is: (value) => value % 2 === 0 });
    return [
      [() => [80, "80", null, -1].map(port.is), [true, false, false, false]],
      [() => [80, "80", null, "-1", Symbol()].map(port.coerce), [80, 80, null, null, null]],
      [() => ["80"].map(port.ensure), [80]],
      [() => port.ensure(0), refused("type", "0 is not a %v port")],
      [() => port.ensure("80", { strict: true }), refused("type")],
      [() => port.ensure.with({ default: 1 })(undefined), 1],
      [() => [2, 3, null].map(even.coerce), [2, null, null]],
      [() => defineType({ is: isString }), mistaken(/name/)],
      [() => defineType({ name: "a", is: ensureString }), mistaken(/^is /)],
      [() => defineType({ name: "a", is: isString, coerce: 1 }), mistaken(/coerce/)],
    ];
  })(),
});
