import {
  arrayOf,
  assert,
  check,
  compile,
  ensure,
  ensureArray,
  ensureBigInt,
  ensureDate,
  ensureInteger,
  ensureIterable,
  ensureNumber,
  ensureObject,
  ensurePlainObject,
  ensureSet,
  ensureString,
  isIterable,
  isNumber,
  isString,
  lazy,
  oneOf,
  parseArray,
  parseBoolean,
  parseDate,
  parseInteger,
  parseNumber,
  parseUrl,
  refine,
  shape,
  tuple,
  union,
  withArguments,
} from "ensurekit";
import { digits } from "../../fixtures.js";
import {
  calls,
  caught,
  guardRowWith,
  leaks,
  mistaken,
  plainAndCompiled,
  refused,
  SECRET,
} from "../../harness.js";

function polluted(key, value, action) {
  Object.defineProperty(Object.prototype, key, { value, configurable: true, writable: true });
  try {
    return action();
  } finally {
    delete Object.prototype[key];
  }
}

/** As a method, it keeps its name in a minified bundle. */
const [callerOfEnsure] = Object.values({
  callerOfEnsure(ensure, value, options) {
    const result = ensure(value, options);
    return [result];
  },
});

const topFrame = (...args) =>
  caught(() => callerOfEnsure(...args))
    .stack.split("\n")
    .find((line) => /^\s+at /.test(line));

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  const guards = guardRowWith(prepare);
  const options = shape(
    { retries: ensureInteger.with({ default: 3 }), tags: ensureArray.with({ defaultInput: [] }) },
    { defaultInput: {} },
  );
  return {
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
  };
}

export default () => ({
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
  "isOptional: false lets nothing pass": [
    [() => ensureString(null, { isOptional: false }), refused("missing")],
  ],
  "missing values": [
    ...calls(ensureString, [
      [null, refused("missing", "null is not a string")],
      [undefined, { default: 5 }, 5],
      [null, { default: undefined, isOptional: true }, undefined],
      [undefined, { isOptional: true }, null],
      [null, { makeDefault: () => 1, isOptional: true }, 1],
      [null, { default: 1, fallback: 2 }, 1],
      [null, { fallback: 2 }, 2],
      [{}, { default: 1, isOptional: true }, refused("type")],
      [{}, { fallback: undefined }, undefined],
      ["a", { makeDefault: () => [].reduce(Math.max), fallback: 2 }, "a"],
      [1, { strict: true }, refused("type")],
      [null, { strict: true, default: 1 }, 1],
    ]),
    [
      () =>
        ensureNumber(
          1,
          new (class {
            get min() {
              return 2;
            }
          })(),
        ),
      refused("range"),
    ],
    [() => ensureNumber(1, Object.create({ name: "a", min: 2 })), refused("range")],
    [() => ["a", null].map(ensureString), refused("missing", "null is not a string")],
    [() => ["1", "2"].map(ensureInteger.with({ min: 0 })), [1, 2]],
  ],
  messages: [
    ...calls(ensureNumber, [
      [null, { name: "size" }, refused("missing", "Expected a number for size, received null")],
      ["a", { errorMessage: "%v %v %n %n", name: "b" }, refused("type", "a a b b")],
      ["%n $& %v", { errorMessage: "%v, %n", name: "%v $'" }, refused("type", "%n $& %v, %v $'")],
      [1, { min: 2, errorMessage: "no %v" }, refused("range", "no 1")],
    ]),
    [
      () => caught(() => ensureNumber("a", { name: "b" })).issues,
      [{ code: "type", path: [], message: "Expected a number for b, received a" }],
    ],
  ],
  "Error and errorCode hold on every failure path": [
    [ensureString, null, {}],
    [ensureNumber, 1, { min: 2 }],
    [ensureArray, [null], { ensureItem: ensureString }],
    [ensureIterable, new Set([null]), { ensureItem: ensureString }],
    [ensureIterable, [], { denyEmpty: true }],
    [ensurePlainObject, { a: 1 }, { allowedKeys: [] }],
    [ensurePlainObject, { a: null }, { ensurePropertyValue: ensureString }],
    [parseDate, "03/04/2024", {}],
    [shape({ a: ensureString }), {}, {}],
    [compile(shape({ a: ensureString })), {}, {}],
    [
      (value, options) => ensure(["a", value, ensureString], ["b", value, ensureString], options),
      null,
      {},
    ],
  ].flatMap(([action, value, options]) => {
    const error = (more) => caught(() => action(value, { ...options, ...more }));
    return [
      [() => error({ Error: RangeError }) instanceof RangeError, true],
      [
        () => [error({ errorCode: "E" }).code, error({ errorCode: 0 }).code, "code" in error({})],
        ["E", 0, false],
      ],
      [() => error({ Error: DOMException, errorCode: "E" }).code, "E"],
    ];
  }),
  "the stack starts at the caller": [
    [ensureString, null],
    [ensureString.with({ name: "a" }), null],
    [ensureArray, [null], { ensureItem: ensureString }],
    [parseNumber, "a"],
    [shape({ a: ensureString }), {}],
    [compile(shape({ a: ensureString })), {}],
    [withArguments({ a: ensureString }, () => {}), null],
    [assert, 1, isString],
    [ensure, ["a", null, ensureString]],
  ].map((args) => [() => topFrame(...args).includes("callerOfEnsure"), true]),
  redact: [
    [() => leaks(() => ensureNumber(SECRET)), true],
    [() => ensureNumber(SECRET, { redact: true }), refused("type", "<redacted> is not a number")],
    ...[
      () => ensureNumber(SECRET, { redact: true, errorMessage: "%v" }),
      () => ensureArray([[SECRET]], { redact: true, ensureItem: ensureNumber }),
      () => ensureArray([SECRET], { ensureItem: ensureNumber.with({ redact: true }) }),
      () =>
        ensureArray([SECRET], { maxLength: 0, ensureItem: ensureString.with({ redact: true }) }),
      () => ensureIterable([SECRET], { redact: true, ensureItem: (item) => ensureNumber(item) }),
      () =>
        ensurePlainObject(
          { a: SECRET },
          { redact: true, ensurePropertyValue: (item) => BigInt(item) },
        ),
      () => ensure(["a", SECRET, ensureNumber], ["b", SECRET, ensureDate], { redact: true }),
      () =>
        ensure(["a", SECRET, (value) => BigInt(value)], ["b", SECRET, ensureDate], {
          redact: true,
        }),
      () => ensure(["a", SECRET, (value) => BigInt(value)], { redact: true }),
      () => assert(SECRET, isNumber, { redact: true }),
      () => parseUrl(`${SECRET}://a`, { redact: true }),
      () => parseArray(`1,${SECRET}`, { redact: true, ensureItem: parseNumber }),
      () => shape({ a: arrayOf(union(ensureDate, oneOf([1]))) })({ a: [SECRET] }, { redact: true }),
      () => compile(shape({ a: arrayOf(ensureNumber) }))({ a: [SECRET] }, { redact: true }),
      () => tuple([ensureString.with({ redact: true })])([SECRET, 1]),
      () =>
        refine(
          lazy(() => ensureString.with({ redact: true })),
          () => false,
          "%v",
        )(SECRET),
      () => union(ensureDate.with({ redact: true }), ensureNumber)(SECRET),
      () => union(ensureNumber.with({ redact: true }), ensureString.with({ maxLength: 1 }))(SECRET),
    ].map((action) => [() => leaks(action), false, String(action)]),
  ],
  with: [
    [() => ensureInteger.with({ min: 5, default: 7 }).with({ min: 1 })(1), 1],
    [() => ensureInteger.with({ max: 5 })(9, { max: 9 }), 9],
    [() => ensureInteger.with({ max: 5 })(9, { name: "a" }), refused("range")],
    [() => ensureInteger.with({ default: 1 })(null, { makeDefault: () => 2 }), 2],
    [() => ensureInteger.with({ makeDefault: () => 2 })(null, { default: 1 }), 1],
    [() => ensureInteger.with(Object.create({ default: 1 }))(null), 1],
    [() => ensureInteger.with({ min: 0 })(null, Object.create({ default: 1 })), 1],
    [
      () => {
        const options = { max: 5 };
        const bound = ensureInteger.with(options);
        options.max = 0;
        return bound(5);
      },
      5,
    ],
    [
      () => {
        const bound = ensurePlainObject.with({ default: { tags: [] } });
        bound(null).tags.push(1);
        return [bound(null), bound(null, { name: "a" })];
      },
      [{ tags: [] }, { tags: [] }],
    ],
    [
      () => {
        const cyclic = Object.create(null);
        cyclic.self = cyclic;
        const copy = ensureObject.with({ default: cyclic })(null);
        return [copy !== cyclic, copy.self === copy, Object.getPrototypeOf(copy)];
      },
      [true, true, null],
    ],
    [
      () => {
        const list = [];
        const date = new Date();
        return [
          ensureArray(null, { default: list }) === list,
          ensureDate.with({ default: date })(null) === date,
        ];
      },
      [true, true],
    ],
  ],
  "options planted on Object.prototype are ignored": [
    ...Object.entries({
      default: 1,
      fallback: 1,
      makeDefault: () => 1,
      isOptional: true,
      name: "a",
      errorMessage: "a",
      redact: true,
      Error: RangeError,
    }).flatMap(([key, value]) =>
      [undefined, {}].map((options) => [
        () => polluted(key, value, () => ensureString(null, options)),
        refused("missing", "null is not a string"),
        key,
      ]),
    ),
    ...Object.entries({ strict: true, min: 9, max: "a", multipleOf: 7 }).map(([key, value]) => [
      () => polluted(key, value, () => ensureNumber("1", {})),
      1,
      key,
    ]),
    ...Object.entries({ minLength: 9, maxLength: -1, ensureItem: () => 0, separator: "1" }).map(
      ([key, value]) => [() => polluted(key, value, () => parseArray("1", {})), ["1"], key],
    ),
    ...Object.entries({ pattern: /b/, denyEmpty: true, denyBlank: true }).map(([key, value]) => [
      () => polluted(key, value, () => isString("", {})),
      true,
      key,
    ]),
    [() => polluted("allowString", true, () => isIterable("a", {})), false],
    [() => polluted("locale", "de", () => parseNumber("1.500", {})), 1.5],
    [() => polluted("locale", "de", () => parseDate("03/04/2024")), refused("ambiguous")],
    [() => polluted("partial", true, () => shape({ a: ensureString })({})), refused("missing@a")],
    [() => polluted("default", 1, () => ensureString(null, { default: 1 })), 1],
    [() => polluted("default", 1, () => ensureString(null, Object.create({ default: 2 }))), 2],
  ],
  "a mistake names its option, and no fallback hides it": [
    [ensureNumber, { min: 2, max: 1 }, /min/],
    [ensureNumber, { min: "a" }, /min/],
    [ensureNumber, { max: NaN }, /max/],
    [ensureNumber, { multipleOf: 0 }, /multipleOf/],
    [ensureBigInt, { min: 2n, max: 1n }, /min/],
    [ensureDate, { min: new Date(NaN) }, /min/],
    [ensureString, { minLength: 2, maxLength: 1 }, /minLength/],
    [ensureString, { minLength: -1 }, /minLength/],
    [ensureString, { pattern: "a" }, /pattern/],
    [ensureString, { pattern: false }, /pattern/],
    [ensureArray, { ensureItem: 5 }, /ensureItem/],
    [ensureIterable, { ensureItem: false }, /ensureItem/],
    [ensureSet, { maxLength: "a" }, /maxLength/],
    [ensurePlainObject, { allowedKeys: "a" }, /allowedKeys/],
    [ensurePlainObject, { ensurePropertyValue: {} }, /ensurePropertyValue/],
    [parseNumber, { locale: "not a locale" }, /locale/],
    [parseInteger, { locale: "zxx" }, /locale/],
    [parseDate, { timeZone: "Mars/Base" }, /timeZone/],
    [parseDate, { epochUnit: "days" }, /epochUnit/],
    [parseBoolean, { trueWords: "a" }, /trueWords/],
    [parseBoolean, { trueWords: ["a"], falseWords: ["A"] }, /falseWords/],
    [parseUrl, { protocols: "https:" }, /protocols/],
    [parseArray, { separator: "" }, /separator/],
    [shape({}), { unknownKeys: "drop" }, /unknownKeys/],
    [compile(arrayOf(ensureString)), { minLength: 2, maxLength: 1 }, /minLength/],
  ]
    .flatMap(([action, options, name]) => [
      ...[null, "1", [1], {}].map((value) => [
        () => action(value, { ...options, fallback: 0 }),
        mistaken(name),
        String(name),
      ]),
      [() => action.with(options), mistaken(name), String(name)],
    ])
    .concat([
      [() => ensureString(null, { makeDefault: 5, fallback: 0 }), mistaken(/makeDefault/)],
      [() => ensureString(null, { Error: 5, fallback: 0 }), mistaken(/Error/)],
      [() => ensureString.with({ Error: 5 }), mistaken(/Error/)],
      [() => ensureArray([1], { ensureItem: class {}, fallback: 0 }), mistaken(/ensureItem/)],
      [() => ensure(["a", 1, ensureNumber, { min: 2, max: 1 }], { fallback: 0 }), mistaken(/min/)],
      [() => ensure(["a", 1]), mistaken(/entry/)],
      [() => isNumber(1, { min: 2, max: 1 }), false],
    ]),
});
