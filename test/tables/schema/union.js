import * as kit from "ensurekit";
import {
  arrayOf,
  check,
  compile,
  defineType,
  ensureArray,
  ensureBoolean,
  ensureDate,
  ensureInteger,
  ensureIterable,
  ensureNumber,
  ensureObject,
  ensurePlainObject,
  ensureString,
  ensureValue,
  lazy,
  looseKeys,
  match,
  oneOf,
  optional,
  parseInteger,
  parseNumber,
  parseOneOf,
  pipe,
  recordOf,
  refine,
  shape,
  transform,
  tuple,
  union,
} from "ensurekit";
import { HOLDERS, json, pet, project, user } from "../fixtures.js";
import { calls, counted, guardRowWith, plainAndCompiled, refused } from "../harness.js";
import { query } from "../inputs.js";

const bank = shape({ type: oneOf(["bank", "giro"]), to: shape({ iban: ensureString }) });

const card = shape({ type: oneOf(["card"]), number: ensureString });

const twelve = Array.from({ length: 12 }, (_, index) => shape({ type: oneOf([index]) }));

const same = (value) => value;

/** Runs an action while the prototypes have an item under each small index. */
function withPlantedItems(action) {
  for (const index of [0, 1]) Object.prototype[index] = "admin";
  try {
    return action();
  } finally {
    for (const index of [0, 1]) delete Object.prototype[index];
  }
}

function* three() {
  yield* [1, 2, 3];
}

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  const guards = guardRowWith(prepare);
  /** The result, and how often the function was called. */
  const counting = (action, make, value) => () => {
    const spy = counted(action);
    const result = check(value, prepare(make(spy)));
    return [result.ok ? result.value : "refused", spy.calls];
  };
  const noAdmin = (value) => !value.admin;
  const lenient = transform(shape({ n: ensureNumber.with({ fallback: 0 }) }), ({ n }) => n);
  const german = transform(shape({ n: parseNumber }), ({ n }) => n);
  const never = refine(ensureNumber, () => false);
  /** Schemas that try `id` more than once, each with a value. */
  const retrying = (id) => [
    [union(shape({ id, n: ensureNumber }), oneOf([null])), { id: "a", n: "1" }],
    [union(shape({ id, n: ensureDate }), shape({ id, n: ensureNumber })), { id: "a", n: "x" }],
    [union(tuple([union(ensureDate, id), ensureNumber]), ensureDate), ["a", "1"]],
    [union(arrayOf(lazy(() => shape({ id, n: ensureNumber }))), ensureDate), [{ id: "a", n: "1" }]],
    [union(ensureDate, recordOf(id), shape({ id })), { id: "a" }],
    [arrayOf(id), ["a"]],
    [shape({ id, n: ensureDate }), { id: "a" }],
  ];
  return {
    ordered: [
      ...on(union(ensureString, ensureNumber), [
        [12, { ordered: true }, "12"],
        [12, { ordered: true, strict: true }, 12],
      ]),
      ...on(union(ensureDate, union(ensureString, ensureNumber, { ordered: true })), [[12, "12"]]),
      guards(union(ensureString, ensureNumber, { ordered: true }), ["a", 1], [true]),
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
    union: [
      ...on(union(ensureString, ensureNumber), [
        [1, 1],
        ["1", "1"],
        [true, "true"],
        [true, { strict: true }, refused("type", "true is not a string or a number")],
        [null, refused("missing")],
        [null, { default: 0 }, 0],
      ]),
      ...on(union(ensureNumber.with({ fallback: 0 }), ensureString), [
        ["a", "a"],
        [{}, 0],
      ]),
      ...on(union(ensureDate, ensureNumber.with({ min: 5 })), [
        [1, { name: "size" }, refused("range", /size/)],
      ]),
      ...on(union(ensureInteger, ensureNumber), [
        [1.5, 1.5],
        [-0, 0],
      ]),
      ...on(
        union(
          shape({ id: ensureString, on: ensureBoolean.with({ default: true }) }),
          shape({ id: ensureNumber, on: ensureBoolean.with({ default: false }) }),
        ),
        [[{ id: 1 }, { id: 1, on: false }]],
      ),
      ...on(union(ensureDate, project, arrayOf(user)), [
        [{ id: 1, owner: {} }, refused("missing@owner.name")],
      ]),
      ...on(pet, [
        [{ kind: "dog", lives: 1 }, refused("missing@name")],
        [
          { kind: "dog", name: 1 },
          { kind: "dog", name: "1" },
        ],
      ]),
      ...on(json, [
        [{ a: [1, null, { b: "c" }] }, { a: [1, null, { b: "c" }] }],
        [{ a: { b: Symbol() } }, refused("type@a.b")],
      ]),
    ],
    "a member that is plain to see needs no dry run, and the choice stays the same": [
      ...on(union(shape({ a: never }), shape({ b: ensureNumber }), shape({ b: ensureString })), [
        [{ b: 1 }, { b: 1 }],
        [{ b: "1" }, { b: "1" }],
        [{ a: 1, b: 1 }, { b: 1 }],
        [{ a: 1 }, refused("custom@a")],
        [query("b=1"), { b: 1 }],
      ]),
      ...on(union(shape({ a: oneOf([null]) }), shape({ b: ensureNumber.with({ default: 2 }) })), [
        [{ a: null }, { a: null }],
        [{}, { b: 2 }],
      ]),
      ...on(union(never.with({ fallback: 0 }), ensureNumber), [[1, 1]]),
      ...on(union(never, ensureString), [[1, "1"]]),
      [() => prepare(union(ensureString.with({ fallback: 7 }))).is(7), true],
    ],
    "no member gets what a function gave in another": [
      ...on(
        union(
          shape({ x: refine(shape({ a: ensureNumber }), noAdmin), k: ensureNumber }),
          shape({ x: refine(ensurePlainObject, noAdmin) }),
        ),
        [[{ x: { a: 1, admin: true } }, refused("missing@k")]],
      ),
      [
        counting(
          (value) => Object.keys(value).length > 1,
          (rule) =>
            union(refine(shape({ a: ensureNumber }), rule), refine(ensurePlainObject, rule)),
          { a: 1, b: 2 },
        ),
        [{ a: 1, b: 2 }, 2],
      ],
      ...on(
        union(shape({ x: lenient, k: ensureNumber }, { strict: true }), shape({ x: lenient })),
        [[{ x: { n: "5" } }, { x: 5 }]],
      ),
      ...on(
        union(
          shape({ x: german, k: ensureNumber }, { locale: "de" }),
          shape({ x: german }, { locale: "en" }),
        ),
        [[{ x: { n: "1.000" } }, { x: 1 }]],
      ),
    ],
    "rows that share an object each get a default of their own": [
      (row) => row,
      (row) => union(row, ensureDate),
      (row) => union(ensureString, union(row, ensureDate)),
    ].map((wrap) => [
      () => {
        let last = 0;
        const row = shape({ id: ensureNumber.with({ makeDefault: () => ++last }) });
        return prepare(union(arrayOf(wrap(row)), ensureBoolean))(Array(3).fill({}));
      },
      [{ id: 1 }, { id: 2 }, { id: 3 }],
      String(wrap),
    ]),
    "a member that cannot fit calls nothing": [
      (action) => refine(ensureString, action),
      (action) => transform(ensureString, action),
      (action) => pipe(ensureString, refine(ensureString, action)),
      (action) => ensureString.with({ format: action }),
      (action) => defineType({ name: "mine", is: action }).ensure,
      (action) => kit.match(action),
      (action) => kit.asIs(refine(ensureString, action)),
      (action) => kit.parseArray.with({ ensureItem: action }),
    ].flatMap((hold) =>
      [
        [
          (id) => union(shape({ id, n: ensureNumber }), shape({ n: ensureString })),
          { id: "a", n: "x" },
          { n: "x" },
        ],
        [
          (id) => union(shape({ id, n: ensureNumber }), shape({ n: ensureString })),
          { id: "a", n: "1" },
          { n: "1" },
        ],
        [
          (id) => union(shape({ id, n: ensureNumber }), ensureString, shape({}), { ordered: true }),
          { id: "a", n: {} },
          {},
        ],
        [
          (id) => union(shape({ id, n: pipe(ensureString, parseInteger) }), shape({})),
          { id: "a", n: "x" },
          {},
        ],
        [
          (id) =>
            union(
              shape({ r: recordOf(ensureNumber, { ensureKey: id }), n: ensureDate }),
              shape({}),
            ),
          { r: { a: 1 } },
          {},
        ],
      ].map(([make, value, result]) => [
        counting(
          () => true,
          (action) => make(hold(action)),
          value,
        ),
        [result, 0],
        `${hold} in ${make}`,
      ]),
    ),
    "a member that converts only once its rule has refused waits for the others": [
      [
        counting(
          () => false,
          (rule) => union(refine(ensureNumber, rule).with({ fallback: 0 }), ensureNumber),
          5,
        ),
        [5, 1],
      ],
      [
        counting(
          () => false,
          (rule) => union(refine(ensureNumber, rule).with({ fallback: 0 }), ensureString),
          5,
        ),
        [0, 1],
      ],
      [
        counting(
          () => false,
          (rule) =>
            union(tuple([union(refine(ensureNumber, rule), ensureString)]), tuple([ensureNumber])),
          [5],
        ),
        [[5], 1],
      ],
      [
        counting(
          (value) => value === 1,
          (is) => union(defineType({ name: "one", is, coerce: Number }).ensure, ensureString),
          "1",
        ),
        ["1", 2],
      ],
      ...on(union(kit.ensureArray.with({ ensureItem: String }), arrayOf(ensureNumber)), [
        [[1], [1]],
        [["a"], ["a"]],
      ]),
      ...on(
        union(
          lazy(() => shape({ a: never.with({ fallback: 0 }) })),
          shape({ a: ensureNumber }),
        ),
        [[{ a: 5 }, { a: 5 }]],
      ),
      [
        () => {
          const converting = lazy(() => shape({ a: never.with({ fallback: 0 }) }));
          const members = [refine(converting, () => false), converting, shape({ a: ensureNumber })];
          return prepare(union(...members))({ a: 5 });
        },
        { a: 5 },
      ],
    ],
    "a default is no conversion, and to read a request is one": [
      ...[{ default: 30_000 }, { makeDefault: () => 30_000 }, { defaultInput: "30s" }].flatMap(
        (options) =>
          on(
            union(
              shape({ t: kit.parseDuration.with(options) }),
              shape({ u: optional(ensureString) }),
            ),
            [[{}, { t: 30_000 }]],
          ),
      ),
      ...on(union(parseOneOf(["a"]).with({ default: "a" }), ensureString), [["", "a"]]),
      ...[recordOf(ensureString), shape({ a: ensureString })].map((reader) => [
        () =>
          prepare(union(reader, kit.instanceOf(URLSearchParams)))(query("a=b")) instanceof
          URLSearchParams,
        true,
      ]),
      [
        counting(
          () => true,
          (rule) =>
            union(
              shape({ t: arrayOf(refine(ensureString, rule)), p: parseInteger }),
              shape({ q: ensureString }),
            ),
          query("t=a&p=1"),
        ),
        [{ t: ["a"], p: 1 }, 1],
      ],
    ],
    "a union finds the member for a good value": [
      ...on(shape({ a: union(oneOf(["all"]), arrayOf(parseInteger)) }), [
        [query("a=all"), { a: "all" }],
        [query("a=1"), { a: [1] }],
        [query("a=x"), refused("type@a.0")],
      ]),
      ...on(shape({ a: union(arrayOf(ensureString), parseOneOf(["all"])) }), [
        [query("a=ALL"), { a: "all" }],
      ]),
      ...on(recordOf(union(kit.parseBoolean, arrayOf(parseInteger))), [
        [query("a=yes&b=1"), { a: true, b: [1] }],
      ]),
      ...on(union(shape({ size: parseOneOf([1, 2]) }), shape({ size: parseOneOf([3, 4]) })), [
        [query("size=3"), { size: 3 }],
      ]),
      ...on(
        union(
          shape({ t: parseOneOf(["a"]) }, { strict: false }),
          shape({ t: parseOneOf(["b"]) }, { strict: false }),
          { strict: true },
        ),
        [[{ t: "B" }, { t: "b" }]],
      ),
      ...on(
        union(
          shape({ t: parseOneOf(["a"]).with({ strict: true }) }),
          shape({ t: parseOneOf(["b"]) }),
        ),
        [
          [{ t: "B" }, { t: "b" }],
          [{ t: "A" }, refused("type@t")],
        ],
      ),
      ...on(union(looseKeys(shape({ t: oneOf(["a"]) })), looseKeys(shape({ t: oneOf(["b"]) }))), [
        [{ T: "b" }, { t: "b" }],
      ]),
      ...on(union(looseKeys(shape({ a: ensureNumber })), ensureString), [[{ A: 1 }, { a: 1 }]]),
      ...on(
        union(
          shape({ t: oneOf(["a"]) }),
          shape({ t: oneOf(["b"]) }),
          oneOf([1]).with({ fallback: 0 }),
        ),
        [[{ t: "c" }, 0]],
      ),
      ...on(union(shape({}).with({ fallback: 0 }), arrayOf(ensureString), { ordered: true }), [
        [["a"], 0],
      ]),
      ...on(union(shape({ a: lazy(() => union(union(shape({})))) }), ensureDate, shape({})), [
        [{ a: {} }, { a: {} }],
      ]),
      [
        () =>
          prepare(
            union(
              pipe(
                transform(shape({}), () => []),
                kit.ensureArray,
              ),
              ensureDate,
            ),
          ).is([]),
        true,
      ],
    ],
    "a member's fallback is a conversion, and the first member that converts wins": [
      [
        () =>
          prepare(
            union(shape({ a: ensureNumber.with({ fallback: 0 }) }), shape({ b: ensureNumber })),
          )({ b: "1" }),
        { a: 0 },
      ],
    ],
    "a getter is read once for each round": [1, "1"].map((value) => [
      () => {
        const read = counted(() => value);
        prepare(union(shape({ a: ensureNumber }), ensureString))(
          Object.defineProperty({}, "a", { get: read, enumerable: true }),
        );
        return read.calls;
      },
      value === 1 ? 1 : 2,
    ]),
    "nothing is read from the wrong place": [
      ...[
        [shape({ role: ensureString }), {}, "missing@role"],
        [shape({ a: ensureNumber, role: ensureString }), { a: "1" }, "missing@role"],
        [shape({ role: ensureString }), new Date(), "missing@role"],
        [arrayOf(ensureString), Array(1), "missing@0"],
        [union(shape({ a: ensureNumber }), shape({ b: ensureString })), {}, "missing@a"],
      ].map(([schema, value, issue]) => [
        () => withPlantedItems(() => prepare(schema)(value)),
        refused(issue),
      ]),
      [
        () => withPlantedItems(() => prepare(tuple([ensureString.with({ default: "user" })]))([])),
        ["user"],
      ],
      [() => withPlantedItems(() => prepare(arrayOf(ensureString)).is(Array(1))), false],
      [
        () => withPlantedItems(() => kit.withArguments({ role: ensureString }, same)()),
        refused("missing@role"),
      ],
      ...on(looseKeys(shape({ port: parseInteger }, { unknownKeys: "keep" })), [
        [{ port: undefined, PORT: "80" }, { port: 80 }],
      ]),
      ...on(looseKeys(shape({ a: ensureString })), [[query("a=1&A=2"), { a: "1" }]]),
      ...on(shape({ a: kit.ensureIterable }), [[query("a=x"), { a: ["x"] }]]),
    ],
    "what the quick ways must not get wrong": [
      ...on(
        shape(
          Object.fromEntries([..."abcdefghijklmnopqr"].map((key) => [key, optional(ensureString)])),
          { unknownKeys: "deny" },
        ),
        [[{ z: 1 }, refused("unknown-key@z")]],
      ),
      ...on(arrayOf(ensureNumber.with({ max: 2n ** 53n + 3n })), [
        [[2 ** 53 + 4], refused("range@0")],
      ]),
      ...on(arrayOf(ensureString.with({ pattern: /a/y })), [
        [["a", "ba", "a"], refused("pattern@1")],
      ]),
      [
        () => {
          const [node, shared] = [
            lazy(() => shape({ at: kit.parseDate })),
            { at: "2024-03-05 10:00" },
          ];
          const zoned = (timeZone) => node.with({ timeZone, locale: "en" });
          const [tokyo, utc] = prepare(tuple([zoned("Asia/Tokyo"), zoned("UTC")]))([
            shared,
            shared,
          ]);
          return utc.at - tokyo.at;
        },
        9 * 36e5,
      ],
      [
        () => {
          const [node, shared] = [lazy(() => shape({ n: parseNumber })), { n: "1.000" }];
          return prepare(tuple(["de", "en"].map((locale) => node.with({ locale }))))([
            shared,
            shared,
          ]);
        },
        [{ n: 1000 }, { n: 1 }],
      ],
      [
        () => {
          const a = lazy(() => shape({ n: ensureNumber }));
          return prepare(union(shape({ a, z: ensureNumber }), shape({ a })))({
            a: { n: 1, other: 2 },
          });
        },
        { a: { n: 1 } },
      ],
      [
        () => {
          const schema = pipe(
            ensureString.with({ default: "hunter2" }),
            ensureString.with({ redact: true }),
          );
          return "default" in kit.toJsonSchema(prepare(schema));
        },
        false,
      ],
      [
        () => {
          const seen = new Set();
          const id = refine(ensureString, (text) => !seen.has(text) && !!seen.add(text));
          return prepare(union(shape({ id, n: ensureNumber }), shape({ id, s: ensureString })))({
            id: "a",
            s: "x",
          });
        },
        { id: "a", s: "x" },
      ],
    ],
    "in one member, a user's function runs once for each value": [
      ...Object.entries(HOLDERS).flatMap(([label, hold]) =>
        [true, false].flatMap((verdict) =>
          [
            // Each member calls it once. Where none fits, each runs for its issues, which `is` does not ask for.
            [(schema, value) => check(value, schema), [1, 2, 1, 1, verdict ? 1 : 2, 1, 1]],
            [(schema, value) => schema.is(value), [0, 0, 0, 0, verdict ? 1 : 2, 1, 1]],
          ].map(([use, counts]) => [
            () => {
              const action = counted(() => verdict);
              return retrying(hold(action)).map(([schema, value]) => {
                action.calls = 0;
                use(prepare(schema), value);
                return action.calls;
              });
            },
            counts,
            `${label} that gives ${verdict}, in ${use}`,
          ]),
        ),
      ),
      ...[
        (action) => ensureArray.with({ ensureItem: action }),
        (action) => refine(arrayOf(ensureString), action),
        (action) => tuple([ensureString, ensureString.with({ makeDefault: action })]),
      ].map((hold) => [
        () => {
          const action = counted(() => "b");
          prepare(union(shape({ id: hold(action), n: ensureNumber }), ensureDate))({
            id: ["a"],
            n: "1",
          });
          return action.calls;
        },
        1,
        String(hold),
      ]),
      [
        () => {
          const seen = new Set();
          const id = refine(ensureString, (text) => !seen.has(text) && !!seen.add(text));
          const schema = union(shape({ ids: arrayOf(id), n: ensureNumber }), ensureDate);
          return prepare(schema)({ ids: ["a", "b", "a"], n: "1" });
        },
        refused("custom@ids.2"),
      ],
    ],
    "each member of a union finds an iterator whole": [
      ensureObject,
      ensureValue,
      ensureIterable,
      match("iterable"),
      refine(ensureObject, () => true),
    ].flatMap((taker) => {
      const long = ensureIterable.with({ minLength: 5 });
      return [
        [() => [...prepare(union(long, taker))(three())], [1, 2, 3]],
        [
          () => [...prepare(union(shape({ a: long }), shape({ a: taker })))({ a: three() }).a],
          [1, 2, 3],
        ],
        [() => [...prepare(union(arrayOf(long), arrayOf(taker)))([three()])[0]], [1, 2, 3]],
        [
          () => [
            ...prepare(union(shape({ a: long }), shape({}, { unknownKeys: "keep" })))({
              a: three(),
            }).a,
          ],
          [1, 2, 3],
        ],
      ];
    }),
  };
}

export default () => plainAndCompiled(compile, rowsFor);
