/* optional, nullable, transform, pipe and the options that real schemas need, in combination. */
import {
  arrayOf,
  compile,
  ensureArray,
  ensureDate,
  ensureInteger,
  ensureNumber,
  ensureString,
  isEmail,
  isString,
  lazy,
  nullable,
  optional,
  parseBoolean,
  parseInteger,
  parseNumber,
  parseString,
  pipe,
  recordOf,
  refine,
  shape,
  transform,
  tuple,
  union,
} from "ensurekit";
import {
  calls,
  caught,
  counted,
  leaks,
  mistaken,
  plainAndCompiled,
  refused,
  SECRET,
  show,
} from "./harness.js";

const upper = transform(parseString, (text) => text.toUpperCase());
const digits = pipe(
  transform(ensureString, (text) => text.replaceAll("-", "")),
  parseInteger,
);
const pair = shape({ a: ensureNumber, b: ensureNumber });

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
    refine(pair, ({ a }) => a > 0, { needs: ["a"], path: ["b"] }),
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

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  const guards = (schema, good, bad) => [
    () => [good, bad].map((values) => values.map(prepare(schema).is)),
    [good.map(() => true), bad.map(() => false)],
    show([good, bad]),
  ];
  const signUp = refine(
    refine(
      shape({
        name: parseString,
        password: ensureString,
        confirm: ensureString,
        age: parseInteger.with({ default: 0 }),
      }),
      ({ password, confirm }) => password === confirm,
      { message: "differs", path: ["confirm"], needs: ["password", "confirm"] },
    ),
    (fields) => show(fields) === show({ age: 0 }),
    { message: "%v is old", path: "age", needs: ["age"] },
  );
  const options = shape(
    { retries: ensureInteger.with({ default: 3 }), tags: ensureArray.with({ defaultInput: [] }) },
    { defaultInput: {} },
  );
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
    defaultInput: [
      ...on(options, [
        [undefined, { retries: 3, tags: [] }],
        [null, { isOptional: true }, { retries: 3, tags: [] }],
        [null, { default: 0 }, 0],
        [null, { defaultInput: { retries: "1" } }, { retries: 1, tags: [] }],
        [null, { defaultInput: { retries: "1" }, strict: true }, refused("type@retries")],
        [null, { defaultInput: null }, refused("missing")],
      ]),
      [() => prepare(options)(null).tags === prepare(options)(null).tags, false],
      [() => parseNumber("", { defaultInput: "1", default: 2 }), 2],
      [() => parseNumber("", { defaultInput: "1", makeDefault: () => 2 }), 2],
      [() => parseNumber.with({ default: 2 })("", { defaultInput: "1" }), 1],
      [() => parseNumber(null, { defaultInput: "" }), refused("missing")],
      [() => prepare(tuple([options]))([]), [{ retries: 3, tags: [] }]],
      [() => prepare(digits.with({ defaultInput: "1-2" }))(""), 12],
      guards(options, [{ retries: 1, tags: [] }], [undefined, {}]),
    ],
    "optional and nullable": [
      ...[
        optional(parseNumber),
        optional(parseNumber.with({ default: 1 })),
        optional(parseNumber.with({ fallback: 1 })),
        refine(optional(parseNumber), () => true),
        lazy(() => optional(parseNumber)),
        union(ensureDate, optional(parseNumber)),
      ].flatMap((a) =>
        on(shape({ a, b: ensureNumber }), [
          ...[undefined, null, " "].map((value) => [{ a: value, b: 1 }, { b: 1 }]),
          [
            { b: 1, a: "2" },
            { a: 2, b: 1 },
          ],
          [{ b: 1 }, { strict: true }, { b: 1 }],
          [{ a: "", b: 1 }, { partial: true }, { b: 1 }],
        ]),
      ),
      ...[optional(nullable(parseString)), nullable(optional(parseString))].flatMap((note) => [
        ...on(shape({ note }), [
          [{}, {}],
          [{ note: null }, { note: null }],
          [{ note: "" }, {}],
          [{ note: 1 }, { strict: true }, refused("type@note")],
        ]),
        guards(
          shape({ note }),
          [{}, { note: null }, { note: "a" }, { note: undefined }],
          [{ note: "" }, { note: 1 }],
        ),
      ]),
      ...on(
        shape({
          a: optional(ensureString).with({ default: "d" }),
          b: nullable(ensureString).with({ default: "d" }),
        }),
        [
          [{}, { a: "d", b: "d" }],
          [
            { a: null, b: null },
            { a: "d", b: null },
          ],
        ],
      ),
      ...on(optional(shape({ a: ensureNumber.with({ default: 1 }), b: ensureNumber })), [
        [{ b: 2 }, { a: 1, b: 2 }],
        [{}, refused("missing@b")],
        [null, undefined],
        [undefined, { default: 1 }, 1],
      ]),
      ...on(nullable(ensureString), [[undefined, refused("missing")]]),
      ...on(tuple([ensureString, optional(ensureString)]), [[["a"], ["a", undefined]]]),
      ...on(shape({ a: ensureString.with({ default: undefined }) }), [[{}, { a: undefined }]]),
      guards(optional(ensureString), [undefined, "a"], [null, 1]),
    ],
    "transform and pipe": [
      ...on(
        transform(ensureString, (text) => {
          throw new RangeError(`no ${text}`);
        }),
        [
          ["a", refused("custom", "no a")],
          ["a", { name: "b" }, refused("custom", "no a")],
          ["a", { redact: true }, refused("custom", "<redacted> is not valid")],
          ["a", { fallback: 0 }, 0],
          ["a", { messages: { custom: "bad %v" } }, refused("custom", "bad a")],
        ],
      ),
      ...on(upper, [
        ["", { default: "d" }, "d"],
        [1, { strict: true }, refused("type")],
      ]),
      ...on(union(upper, ensureString), [["a", "A"]]),
      ...on(union(digits, ensureString), [
        ["1-2", 12],
        ["x", "x"],
      ]),
      ...on(
        shape({ a: pipe(ensureString, parseNumber.with({ strict: false })) }, { strict: true }),
        [
          [{ a: "1" }, { a: 1 }],
          [{ a: 1 }, refused("type@a")],
        ],
      ),
      ...on(
        optional(
          pipe(
            transform(ensureString, () => null),
            ensureString,
          ),
        ),
        [["a", refused("missing")]],
      ),
      ...on(optional(pipe(ensureString, parseNumber)), [["", undefined]]),
      guards(upper, [], ["A", "a"]),
      guards(digits, [12], ["12"]),
      [
        () => leaks(() => prepare(pipe(ensureString.with({ redact: true }), parseNumber))(SECRET)),
        false,
      ],
      [
        () => leaks(() => prepare(transform(ensureString.with({ redact: true }), BigInt))(SECRET)),
        false,
      ],
      [
        () => {
          const [first, rule] = [counted((value) => value), counted(() => true)];
          const id = pipe(transform(pair, first), shape({ a: refine(ensureNumber, rule) }));
          const other = pipe(pair, shape({ a: refine(ensureNumber, rule) }));
          prepare(union(shape({ id, other, n: ensureNumber }), ensureDate))({
            id: { a: 1, b: 2 },
            other: { a: 1, b: 2 },
            n: "1",
          });
          return [first.calls, rule.calls];
        },
        [1, 2],
      ],
      [
        () =>
          caught(() => prepare(pipe(ensureString.with({ errorCode: "E" }), ensureString))(null))
            .code,
        "E",
      ],
      ...[
        () => transform(ensureString),
        () => pipe(),
        () => pipe(ensureString, isString),
        () => optional(String),
        () => nullable(),
      ].map((action) => [action, mistaken(/must be/)]),
    ],
    "refine with path and needs": [
      ...on(signUp, [
        [
          { name: "a", password: "b", confirm: "b" },
          { name: "a", password: "b", confirm: "b", age: 0 },
        ],
        [{ name: "a", password: "b", confirm: "c" }, refused("custom@confirm", "confirm: differs")],
        [
          { password: "b", confirm: "c", age: "9" },
          refused("missing@name custom@confirm custom@age", /age: 9 is old$/),
        ],
        [{ name: "a", confirm: "c" }, refused("missing@password")],
        [null, refused("missing")],
      ]),
      ...on(
        refine(pair, () => false, { path: ["a"] }),
        [
          [{ a: 1, b: 2 }, refused("custom@a", "a: 1 is not valid")],
          [{ a: 1 }, refused("missing@b")],
        ],
      ),
      ...on(
        refine(pair.with({ isOptional: true }), () => false, { needs: ["a"] }),
        [[null, null]],
      ),
      [() => refine(pair, () => true, { needs: ["c"] }), mistaken(/^needs/)],
      [() => refine(ensureString, () => true, { needs: [] }), mistaken(/^needs/)],
      [() => refine(pair, () => true, { path: [null] }), mistaken(/^path/)],
    ],
    "ordered and ensureKey": [
      ...on(union(ensureString, ensureNumber), [
        [12, { ordered: true }, "12"],
        [12, { ordered: true, strict: true }, 12],
      ]),
      ...on(union(ensureDate, union(ensureString, ensureNumber, { ordered: true })), [[12, "12"]]),
      guards(union(ensureString, ensureNumber, { ordered: true }), ["a", 1], [true]),
      ...on(recordOf(ensureNumber, { ensureKey: parseInteger.with({ min: 1 }) }), [
        [{ " 1": "2" }, { 1: 2 }],
        [{ 1: 2 }, { strict: true }, { 1: 2 }],
        [{ " 1": 2 }, { strict: true }, refused("type@ 1")],
        [{ 0: 1, a: 1, 2: "x" }, refused("range@0 type@2 type@a")],
        [{ 1: 1, "01": 2 }, refused("ambiguous@01")],
        [new URLSearchParams("1=2"), { 1: 2 }],
      ]),
      guards(
        recordOf(ensureNumber, { ensureKey: parseInteger }),
        [{ 1: 2 }],
        [{ "01": 2 }, { a: 2 }],
      ),
      ...on(recordOf(ensureNumber, { ensureKey: transform(ensureString, () => "__proto__") }), [
        [{ a: 1 }, JSON.parse('{"__proto__":1}')],
      ]),
      [() => recordOf(ensureNumber, { ensureKey: isString }), mistaken(/^ensureKey/)],
    ],
  };
}

export const builderTables = () => plainAndCompiled(compile, rowsFor);
