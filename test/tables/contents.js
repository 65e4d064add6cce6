import {
  arrayOf,
  check,
  coerceArray,
  coerceBigInt,
  coerceIterable,
  coerceMap,
  coerceNumber,
  coerceSet,
  coerceString,
  compile,
  ensureArray,
  ensureBigInt,
  ensureDate,
  ensureInteger,
  ensureIterable,
  ensureNumber,
  ensureObject,
  ensurePlainObject,
  ensureString,
  isIterable,
  union,
} from "ensurekit";
import { caught, refused } from "./harness.js";

function* count(log = [], end = 3) {
  try {
    for (let item = 1; item <= end; item++) yield item;
  } finally {
    log.push("closed");
  }
}

/** What an action gives or refuses on an endless generator, and whether it closed it. */
function closing(action) {
  const log = [];
  const result = check(count(log, Infinity), action);
  return [result.issues[0].code, result.issues.length, ...log];
}

function sparse(length, items) {
  return Object.assign([], { length }, items);
}

export const contentTables = () => ({
  ensureItem: [
    [() => ensureArray(Object.freeze([1, "2"]), { ensureItem: ensureInteger }), [1, 2]],
    [
      () => ensureArray(sparse(4, { 0: 1, 2: 3 }), { ensureItem: ensureString }),
      sparse(4, { 0: "1", 2: "3" }),
    ],
    [() => ensureArray([1, null, {}], { ensureItem: ensureString }), refused("missing@1 type@2")],
    [
      () => ensureArray([[1, "a"]], { ensureItem: ensureArray.with({ ensureItem: ensureNumber }) }),
      refused("type@0.1"),
    ],
    [() => ensureArray(["a"], { ensureItem: BigInt }), refused("custom@0")],
    [
      () => ensureArray([[1, "a"]], { ensureItem: (item) => arrayOf(ensureNumber)(item) }),
      refused("type@0.1"),
    ],
    [() => ensureArray(["1"], { ensureItem: ensureNumber, strict: true }), refused("type@0")],
    [() => ensureArray([null], { ensureItem: ensureNumber, fallback: 0 }), 0],
    [() => ensureArray([1], { ensureItem: () => undefined }), [undefined]],
    [
      () =>
        caught(() => ensureArray(Array(500).fill(null), { ensureItem: ensureString })).issues
          .length,
      100,
    ],
    [() => ensureIterable(count(), { ensureItem: ensureString }), ["1", "2", "3"]],
    [() => ensureIterable(count(), { ensureItem: ensureString, minLength: 4 }), refused("length")],
    [
      () => ensureIterable(count([], 0), { ensureItem: ensureString, denyEmpty: true }),
      refused("length"),
    ],
  ],
  "allowedKeys and ensurePropertyValue": [
    [
      () => ensurePlainObject({ a: 1, b: 2, c: 3 }, { allowedKeys: ["a"] }),
      refused("unknown-key@b unknown-key@c"),
    ],
    [
      () => ensurePlainObject({ a: 1, z: 2 }, { allowedKeys: Array.from("abcdefghijklmnopqrst") }),
      refused("unknown-key@z"),
    ],
    [
      () => ensurePlainObject({ "a\nb": 1 }, { allowedKeys: [] }),
      refused("unknown-key@a\nb", /unexpected: a\\nb$/),
    ],
    [
      () => ensurePlainObject(Object.freeze({ a: "1" }), { ensurePropertyValue: ensureNumber }),
      { a: 1 },
    ],
    [
      () => ensurePlainObject({ a: "x", b: null }, { ensurePropertyValue: ensureNumber }),
      refused("type@a missing@b"),
    ],
    [
      () =>
        ensurePlainObject(JSON.parse('{"__proto__":{"a":1}}'), {
          ensurePropertyValue: ensureObject,
        }),
      JSON.parse('{"__proto__":{"a":1}}'),
    ],
  ],
  "one-shot iterators lose nothing": [
    ...[{ denyEmpty: true }, { minLength: 2 }, { maxLength: 3 }].flatMap((options) => [
      [() => [...ensureIterable(count(), options)], [1, 2, 3]],
      [
        () => {
          const generator = count();
          return [...ensureIterable({ [Symbol.iterator]: () => generator }, options)];
        },
        [1, 2, 3],
      ],
      [
        () => {
          const generator = count();
          return [
            isIterable(generator, options),
            isIterable({ [Symbol.iterator]: () => generator }, options),
            ...generator,
          ];
        },
        [true, true, 1, 2, 3],
      ],
    ]),
    [() => isIterable(count([], 0), { denyEmpty: true }), true],
    [() => ensureIterable(count([], 0), { denyEmpty: true }), refused("length")],
    [() => ensureIterable(count([], Infinity), { denyEmpty: true }).next().value, 1],
    [
      () =>
        union(
          ensureIterable.with({ ensureItem: ensureDate }),
          ensureIterable.with({ ensureItem: ensureString }),
        )(count()),
      ["1", "2", "3"],
    ],
    [
      () => [
        ...union(
          ensureIterable.with({ minLength: 9 }),
          ensureIterable.with({ denyEmpty: true }),
        )(count()),
      ],
      [1, 2, 3],
    ],
    [() => [...union(ensureIterable.with({ minLength: 9 }), ensureIterable)(count())], [1, 2, 3]],
  ],
  "an iterator left early is closed": [
    [() => closing(ensureIterable.with({ maxLength: 2 })), ["length", 1, "closed"]],
    [
      () => closing(ensureIterable.with({ maxLength: 2, ensureItem: ensureNumber })),
      ["length", 1, "closed"],
    ],
    [() => closing(ensureIterable.with({ ensureItem: ensureDate })), ["type", 100, "closed"]],
    [
      () => closing(union(ensureIterable.with({ maxLength: 2 }), ensureDate)),
      ["length", 1, "closed"],
    ],
    [
      () => {
        const log = [];
        const [first] = ensureIterable(count(log), { minLength: 2 });
        return [first, ...log];
      },
      [1, "closed"],
    ],
    ...[isIterable, ensureIterable].map((action) => [
      () => {
        const log = [];
        action({ [Symbol.iterator]: () => count(log) }, { denyEmpty: true });
        return log;
      },
      ["closed"],
    ]),
    [
      () => {
        const log = [];
        return [coerceMap(count(log)), ...log];
      },
      [null, "closed"],
    ],
  ],
  "the limit on items": [
    ...[coerceArray, coerceSet, coerceIterable].map((coerce) => [
      () => coerce({ length: 10_000_001 }),
      null,
    ]),
    ...[coerceSet, coerceMap, coerceString, coerceNumber].map((coerce) => [
      () => coerce(sparse(2 ** 32 - 1)),
      null,
    ]),
    ...[
      ensureArray.with({ ensureItem: ensureString }),
      ensureIterable.with({ ensureItem: ensureString }),
      arrayOf(ensureString),
      compile(arrayOf(ensureString)),
    ].map((action) => [() => action(sparse(2 ** 32 - 1)), refused("limit", /maxLength/)]),
    [() => ensureArray(sparse(2 ** 32 - 1)).length, 2 ** 32 - 1],
    [
      () => [
        coerceBigInt("1".repeat(10_001)),
        coerceBigInt(["1".repeat(10_001)]),
        typeof coerceBigInt("1".repeat(10_000)),
      ],
      [null, null, "bigint"],
    ],
    [() => ensureBigInt("1".repeat(10_001)), refused("limit")],
  ],
});
