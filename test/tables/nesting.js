/* What passes between a schema and those inside it. */
import {
  arrayOf,
  assert,
  check,
  compile,
  defineType,
  ensure,
  ensureBigInt,
  ensureBoolean,
  ensureDate,
  ensureInteger,
  ensureNumber,
  ensureObject,
  ensureString,
  ensureUrl,
  ensureValue,
  isString,
  lazy,
  match,
  nullable,
  oneOf,
  parseArray,
  parseBoolean,
  parseDate,
  parseNumber,
  parseString,
  pipe,
  recordOf,
  refine,
  shape,
  toShortString,
  transform,
  tuple,
  union,
  withArguments,
} from "ensurekit";
import { calls, caught, mistaken, plainAndCompiled, refused } from "./harness.js";

const WRAPPERS = [
  (inner) => refine(inner, () => true),
  (inner) => lazy(() => inner),
  nullable,
  (inner) => transform(inner, (value) => value),
  (inner) => pipe(inner, ensureValue),
  (inner) => union(inner, parseBoolean),
  (inner) => union(ensureDate, inner),
  (inner) => lazy(() => refine(inner, () => true)),
];

const bank = shape({ type: oneOf(["bank", "giro"]), to: shape({ iban: ensureString }) });
const card = shape({ type: oneOf(["card"]), number: ensureString });
const twelve = Array.from({ length: 12 }, (_, index) => shape({ type: oneOf([index]) }));

function deepFreeze(value) {
  Object.freeze(value);
  for (const key of Object.getOwnPropertyNames(value)) {
    // A function's prototype is shared with the other tables.
    const member = /^(prototype|caller|arguments)$/.test(key) ? null : value[key];
    if (Object(member) === member && !Object.isFrozen(member)) deepFreeze(member);
  }
  return value;
}

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  const messages = (schema, value) =>
    check(value, prepare(schema)).issues.map(({ message }) => message);
  const named = shape({ a: ensureNumber, b: ensureNumber }, { errorMessage: "bad config" });
  return {
    "a wrapper leaves what is inside it as it is": WRAPPERS.flatMap((wrap) =>
      [
        [() => prepare(wrap(named))({ a: "x", b: 1 }), refused("type@a", "bad config")],
        [
          () => prepare(tuple([ensureString, wrap(parseNumber.with({ default: 1 }))]))(["a"]),
          ["a", 1],
        ],
        [() => prepare(wrap(parseNumber).with({ isOptional: true }))(" "), null],
        [() => prepare(shape({ a: wrap(parseNumber).with({ default: 5 }) }))({ a: "" }), { a: 5 }],
        [() => prepare(wrap(parseNumber))(""), wrap === nullable ? null : refused("missing")],
        [() => prepare(wrap(parseNumber))("1.234", { locale: "de" }), 1234],
      ].map((row) => [...row, `${wrap} in ${row[0]}`]),
    ),
    errorMessage: [
      [() => messages(named, { a: "x" }), ["x is not a number", "undefined is not a number"]],
      [
        () => messages(shape({ inner: named }), { inner: { a: "x" } }),
        ["bad config", "bad config"],
      ],
      [() => messages(named, 5), ["bad config"]],
    ],
    "strict, locale and timeZone reach inside, and the nearest wins": [
      ...on(shape({ at: parseDate.with({ strict: false }), n: ensureNumber }, { strict: true }), [
        [
          { at: "2024-01-01", n: 1 },
          { at: new Date("2024-01-01"), n: 1 },
        ],
        [{ at: "2024-01-01", n: "1" }, refused("type@n")],
      ]),
      ...on(shape({ a: arrayOf(ensureNumber, { strict: false }) }, { strict: true }), [
        [{ a: ["1"] }, { a: [1] }],
      ]),
      ...on(
        shape({ a: arrayOf(parseNumber), b: parseNumber.with({ locale: "en" }) }, { locale: "de" }),
        [
          [
            { a: ["1.234"], b: "1.234" },
            { a: [1234], b: 1.234 },
          ],
          [{ a: ["1.234"], b: "1" }, { locale: null }, { a: [1.234], b: 1 }],
          [{ a: ["1"], b: "1" }, { locale: "not a locale" }, mistaken(/locale/)],
        ],
      ),
      ...on(recordOf(parseDate), [
        [
          { a: "2024-03-05 10:00" },
          { timeZone: "Europe/Berlin" },
          { a: new Date("2024-03-05T09:00Z") },
        ],
      ]),
      [() => check("1.234", prepare(union(parseNumber, parseDate)), { locale: "de" }).value, 1234],
      [
        () => parseArray("1.234;5,5", { separator: ";", locale: "de", ensureItem: parseNumber }),
        [1234, 5.5],
      ],
      [
        () => {
          const target = shape({ n: parseNumber });
          const [node, shared] = [lazy(() => target), { n: "1.234" }];
          return prepare(tuple([node.with({ locale: "de" }), node]))([shared, shared]);
        },
        [{ n: 1234 }, { n: 1.234 }],
      ],
    ],
    "a tag picks the member": [
      ...[
        union(bank, card),
        union(
          refine(bank, () => true),
          lazy(() => card),
        ),
        union(union(bank, shape({ type: oneOf(["cash"]) })), card, oneOf([null])),
        union(ensureDate, bank, card),
      ].flatMap((schema) =>
        on(schema, [
          [
            { type: "card", number: 1 },
            { type: "card", number: "1" },
          ],
          [{ type: "card", to: {} }, refused("missing@number")],
          [{ type: "giro", number: "1", to: {} }, refused("missing@to.iban")],
          [
            { type: "cheque", to: {} },
            refused("type@type", /^type: cheque is not one of "bank", "giro".* "card"$/),
          ],
          [{ to: {} }, refused("missing@type")],
          [5, refused("type")],
        ]),
      ),
      ...on(union(...twelve), [[{ type: 12 }, refused("type@type", /9, 10, 11$/)]]),
      ...on(union(bank, card, shape({ to: ensureObject })), [
        [{ type: "cheque", to: {} }, { to: {} }],
      ]),
      ...on(union(bank.with({ fallback: 0 }), card), [[{ type: "card" }, 0]]),
      ...on(union(bank.with({ partial: true }), card), [[{}, {}]]),
      ...on(union(card, shape({ type: oneOf(["cash"]).with({ default: "cash" }) })), [
        [{}, { type: "cash" }],
      ]),
      [
        () =>
          [{ type: "card", number: "1" }, { type: "card" }, {}, null].map(
            prepare(union(bank, card)).is,
          ),
        [true, false, false, false],
      ],
    ],
    "is converts nothing": [
      [
        () =>
          [" a ", "a"].map((a) =>
            prepare(shape({ a: parseString.with({ maxLength: 1 }) })).is({ a }),
          ),
        [false, true],
      ],
      [
        () =>
          [" a ", "a"].map((a) => prepare(arrayOf(parseString.with({ pattern: /^a/ }))).is([a])),
        [false, true],
      ],
    ],
    "a frozen schema works": [
      [
        () => {
          const id = defineType({ name: "an id", is: (value) => value === 1 }).ensure;
          const tree = union(
            shape({ type: oneOf(["a"]), kids: tuple([lazy(() => tree)]) }),
            shape({ type: oneOf(["b"]), id }),
          );
          const { schema } = deepFreeze({ schema: prepare(tree) });
          return [1, 2].map((n) => check({ type: "a", kids: [{ type: "b", id: n }] }, schema).ok);
        },
        [true, false],
      ],
    ],
    "a sentence that would read as false has its cause": [
      ...on(union(ensureNumber, ensureBoolean), [
        ["5", { strict: true }, refused("type", "5 is not a number or a boolean: it is a string")],
      ]),
      ...on(match("integer"), [["5", refused("type", "5 is not integer: it is a string")]]),
    ],
  };
}

export const nestingTables = () => ({
  ...plainAndCompiled(compile, rowsFor),
  "an option that is undefined is not given, and null lifts one": [
    ...calls(ensureInteger.with({ max: 10, default: 1, strict: true, errorCode: "E" }), [
      [99, { max: undefined }, refused("range")],
      ["1", { strict: undefined }, refused("type")],
      [99, { max: null }, 99],
      ["1", { strict: null }, 1],
      [null, { default: undefined }, undefined],
      [null, { makeDefault: undefined }, 1],
      [99, { fallback: undefined }, undefined],
    ]),
    [() => ensureInteger.with({ max: 10 }).with({ max: undefined })(99), refused("range")],
    [
      () => shape({}, { unknownKeys: "deny" })({ a: 1 }, { unknownKeys: undefined }),
      refused("unknown-key@a"),
    ],
    [() => check(99, ensureInteger.with({ max: 10 }), { max: undefined }).ok, false],
    [() => ensure(["a", 5, ensureInteger, Object.create({ max: 1 })]), refused("range@a")],
    [() => ensure(["a", 5, ensureInteger], Object.create({ max: 1 })), refused("range@a")],
    [() => ensure(["a", 5, ensureInteger, { max: undefined }], { max: 1 }), refused("range@a")],
    [() => ensure(["a", null, ensureInteger, { name: undefined }]), refused("missing@a", /for a,/)],
  ],
  "mistakes and messages": [
    ...[
      () => ensureString(null, { Error: (message) => new RangeError(message) }),
      () => ensureString(null, { Error: () => {}, fallback: 0 }),
      () => ensureString.with({ Error: async function () {} }),
      () => assert(1, isString, { Error: () => {} }),
    ].map((action) => [action, mistaken("Error must be a class")]),
    [() => shape({ [Symbol("a")]: ensureString }), mistaken(/symbol/)],
    [() => match({ [Symbol("a")]: String }), mistaken(/symbol/)],
    [() => withArguments({ [Symbol("a")]: ensureString }, () => {}), mistaken(/symbol/)],
    [
      () => {
        const fields = {
          a: ensureString.with({ errorCode: "A" }),
          b: ensureString.with({ errorCode: "B" }),
        };
        const action = withArguments(fields, () => {});
        return [caught(() => action()).code, caught(() => action("a")).code];
      },
      ["A", "B"],
    ],
    ...[
      [() => ensureNumber("5", { strict: true }), "5 is not a number: it is a string"],
      [() => ensureBigInt(5, { strict: true }), "5 is not a bigint: it is a number"],
      [() => ensureString(["a"], { strict: true }), "a is not a string: it is an object"],
      [() => ensureString(1, { strict: true }), "1 is not a string"],
      [() => ensureNumber("a", { strict: true }), "a is not a number"],
      [() => parseNumber(5n), "5 is not a number: it is a bigint"],
      [() => parseBoolean("true", { strict: true }), "true is not a boolean: it is a string"],
      [() => ensureUrl("https://example.com"), "https://example.com is not a URL: it is a string"],
    ].map(([action, message]) => [action, refused("type", message)]),
    [() => parseString(""), refused("missing", '"" is not filled in: it is blank')],
    ...["", "a"].map((lead) => [
      () => /^a?(😀)+…$/u.test(toShortString(lead + "😀".repeat(60))),
      true,
    ]),
  ],
});
