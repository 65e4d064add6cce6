import {
  arrayOf,
  assert,
  check,
  coerceString,
  compile,
  defineType,
  ensureBigInt,
  ensureDate,
  ensureNumber,
  ensureString,
  ensureUrl,
  ensureValue,
  instanceOf,
  isEmail,
  isNumber,
  isString,
  lazy,
  match,
  nullable,
  oneOf,
  optional,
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
import { digits, greet, numberPair, upper } from "../../fixtures.js";
import { calls, caught, mistaken, plainAndCompiled, refused } from "../../harness.js";

/** Each addition, with an input, its result, a bad input, and that one's issue. */
const ADDITIONS = [
  [optional(parseNumber), "1", 1, "x", "type"],
  [nullable(parseNumber), null, null, "x", "type"],
  [upper, " a ", "A", true, "type"],
  [transform(ensureString, JSON.parse), "[1]", [1], "[", "custom"],
  [digits, "1-2", 12, "1-x", "type"],
  [union(parseBoolean, ensureNumber, { ordered: true }), 1, true, "x", "type"],
  [parseNumber.with({ defaultInput: "5" }), null, 5, "x", "type"],
  [parseString.with({ format: isEmail }), " a@b.c ", "a@b.c", "a", "pattern"],
  [recordOf(ensureNumber, { ensureKey: upper }), { a: 1 }, { A: 1 }, { " ": 1 }, "missing", " "],
  [
    refine(numberPair, ({ a }) => a > 0, { needs: ["a"], path: ["b"] }),
    { a: 1, b: "2" },
    { a: 1, b: 2 },
    { a: 0, b: 1 },
    "custom",
    "b",
  ],
];

/** Each place for a schema, with the value around it, and the path to it. */
const PLACES = [
  [(inner) => shape({ a: inner }), (value) => ({ a: value }), ["a"]],
  [(inner) => shape({ a: inner }, { partial: true }), (value) => ({ a: value }), ["a"]],
  [(inner) => arrayOf(inner), (value) => [value], [0]],
  [(inner) => tuple([inner]), (value) => [value], [0]],
  [(inner) => recordOf(inner), (value) => ({ a: value }), ["a"]],
  [(inner) => union(ensureDate, tuple([inner])), (value) => [value], [0]],
  [(inner) => lazy(() => inner), (value) => value, []],
];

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
  const named = shape({ a: ensureNumber, b: ensureNumber }, { errorMessage: "bad config" });
  return {
    "each addition in each place": ADDITIONS.flatMap(
      ([schema, input, result, bad, code, ...rest]) =>
        PLACES.flatMap(([place, around, path]) => [
          ...on(place(schema), [
            [around(input), around(result)],
            [
              around(bad),
              refused([...path, ...rest].length ? `${code}@${[...path, ...rest].join(".")}` : code),
            ],
          ]),
          [
            () =>
              caught(() =>
                prepare(place(schema))(around(bad), { redact: true }),
              ).issues[0].message.startsWith("<redacted> is not"),
            true,
          ],
        ]),
    ),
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
  };
}

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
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
  "what is no schema is refused at once": [
    ...[
      () => shape({ a: isString }),
      () => arrayOf(isString),
      () => tuple([String]),
      () => recordOf(coerceString),
      () => union(ensureString, isNumber),
      () => refine(isString, isString),
      () => check(1, isString),
      () => compile(isString),
      () => withArguments({ a: isString }, greet),
      () => lazy(() => isString)(1),
    ].map((action) => [action, mistaken(/defineType/)]),
    ...[
      () => shape(null),
      () => shape([ensureString]),
      () => tuple(ensureString),
      () => union(),
      () => oneOf([]),
      () => oneOf("ab"),
      () => instanceOf(() => {}),
      () => lazy(ensureString),
      () => refine(ensureString),
      () => withArguments({}),
      () => withArguments({ 1: ensureString }, greet),
      () => arrayOf(ensureString, { minLength: -1 }),
    ].map((action) => [action, mistaken(/must be/)]),
  ],
});
