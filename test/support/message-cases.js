/* Each type, constraint, parser and builder against some wrong values. A case that passes has no line. */
import * as kit from "ensurekit";

const names = (pattern) => Object.keys(kit).filter((name) => pattern.test(name));
const TYPES = names(/^coerce/).map((name) => name.slice("coerce".length));
const cross = (firsts, seconds, write) =>
  firsts.flatMap((first) => seconds.map((second) => write(first, second)));

const KINDS = [
  ...["null", "undefined", "5", "1.5", "5n", "NaN", "true", 'Symbol("a")'],
  ...[
    '""',
    '"5"',
    '"abc"',
    '" a"',
    '"a\\n"',
    '"null"',
    '"undefined"',
    '"{}"',
    '"[1]"',
    '"[object Object]"',
  ],
  ...['["Ada"]', "[]", "({ a: 1 })", "Object.create(null)", "new Map()", 'Buffer.from("key")'],
  ...[
    "() => 1",
    "class Key {}",
    "new (class Key {})()",
    "Promise.resolve()",
    "new Date(0)",
    "new Date(NaN)",
  ],
  ...['new URL("https://a.example")', 'new Error("lost")', "/a/"],
];

const CONSTRAINTS = [
  ...["min: 6", "max: 4", "above: 5", "below: 5", "multipleOf: 2"].map((each) => [
    "Number",
    "5",
    each,
  ]),
  ["BigInt", "5n", "min: 6n"],
  ["Date", "new Date(0)", "min: new Date(1e12)"],
  ...[
    "minLength: 4",
    "maxLength: 2",
    "pattern: /^\\d+$/",
    "format: isEmail",
    "format: isNumeric",
  ].map((each) => ["String", '"abc"', each]),
  ["String", '""', "denyEmpty: true"],
  ["String", '" "', "denyBlank: true"],
  ...[
    ["Array", "[]", "[1, 2]"],
    ["ArrayLike", "({ length: 0 })", "({ length: 2 })"],
    ["Iterable", "new Set()", "new Set([1, 2])"],
    ["Map", "new Map()", "new Map([[1, 1], [2, 2]])"],
    ["Uint8Array", "new Uint8Array(0)", "new Uint8Array(2)"],
  ].flatMap(([type, empty, two]) => [
    [type, empty, "denyEmpty: true"],
    [type, two, "maxLength: 1"],
  ]),
  ["PlainObject", "({})", "denyEmpty: true"],
];

const TEXTS = {
  parseString: ['" "', "true"],
  parseBoolean: ['"maybe"', "2"],
  parseNumber: [
    '"1,234"',
    '"5 kg"',
    '"1,23,4"',
    '"1e999"',
    '"1e-999"',
    '"9007199254740993"',
    '"5 lb", { unit: "kg" }',
    '"1.5", { locale: "de" }',
    '"5", { strict: true }',
    '"5\\ufffd"',
  ],
  parseInteger: ['"80a"', '"12.5"', "12.5", '"0", { min: 1 }'],
  parseNaturalNumber: ['"-1"'],
  parseBigInt: ['"1.5"', "2 ** 60"],
  parseDuration: [
    '"30"',
    '"1h 30"',
    '"1:30"',
    '"1M"',
    '"1 month"',
    '"30m 1h"',
    '"5 ticks"',
    '"5m", { max: 60000 }',
  ],
  parseByteSize: ['"512m"', '"1.5"', '"5 bits"', '"2kB", { max: 1000 }', '"0", { min: 1 }'],
  parseDate: [
    '"03/04/2024"',
    '"5 March 24"',
    '"1700000000"',
    '"2023-02-29"',
    '"2024-13-01"',
    '"March 2024"',
    '"Mon, 05 Mar 2024"',
    '"5 March 2024 10:00 IST"',
    '"5 March 2024 24:00"',
    '"3rd Friday of May 2024"',
    '"2024-10-27 02:30", { timeZone: "Europe/Berlin" }',
    '"2024-03-05", { max: 0 }',
  ],
  parseUrl: [
    '"/a"',
    '"localhost:3000"',
    '"ftp://a.example"',
    '"https://${HOST}/a"',
    '"https://a.example,https://b.example"',
    '"http://192.168.001.010"',
    '"postgres://app:hunter2@db"',
    'new URL("https://a.example"), { keepText: true, strict: true }',
  ],
  parseArray: [
    '"[a, b]"',
    '"a,b", { strict: true }',
    '"a,b", { maxLength: 1 }',
    '"1,a", { ensureItem: parseInteger }',
  ],
};

const BUILDERS = {
  "shape({ id: ensureInteger })": [
    "({})",
    "({ ID: 1 })",
    'new URLSearchParams("id=1&id=2")',
    "Promise.resolve()",
  ],
  "shape({ id: optional(ensureInteger) })": ["new Map()"],
  'shape({ timeout: ensureInteger }, { unknownKeys: "deny" })': [
    "({ timeout: 1, timout: 1, colour: 1 })",
  ],
  "shape({ at: ensureDate, home: ensureUrl })": [
    '({ at: "2024-03-05", home: "https://a.example" })',
  ],
  "looseKeys(shape({ logLevel: parseString }))": ['({ LOG_LEVEL: "a", "log-level": "b" })'],
  "arrayOf(ensureInteger, { maxLength: 2 })": ['[1, "a"]', "[1, 2, 3]"],
  "tuple([ensureString, optional(ensureInteger)])": ['["a", 1, 2]', '["a"]'],
  "recordOf(ensureInteger, { ensureKey: parseInteger })": [
    '({ 1: "a" })',
    "({ a: 1 })",
    '({ 1: 1, "01": 2 })',
  ],
  "union(ensureDate, ensureBigInt)": ['"2024-03-05"'],
  "union(parseString, parseInteger)": ['""'],
  'union(shape({ type: oneOf(["a"]) }), shape({ type: oneOf(["b"]) }))': ['({ type: "c" })'],
  'oneOf(["fast", "slow"])': ['"fast "'],
  "oneOf([1, 2])": ['"1"'],
  'parseOneOf(["ab", "AB"])': ['"Ab"'],
  "instanceOf(AbortSignal)": ["new AbortController()"],
  "optional(ensureDate)": [],
  "nullable(ensureDate)": ["undefined"],
  "lazy(() => ensureDate)": [],
  "refine(ensureInteger, (n) => n > 9)": ["5"],
  'transform(ensureInteger, () => { throw new Error("No such user"); })': ["5"],
  "pipe(parseString, parseInteger)": ['"1.5"'],
  "asIs(shape({ warn: ensureFunction }))": ["({})"],
  "parseJson(arrayOf(ensureInteger))": ['"[1,"', '"[9007199254740993]"', '"{}"'],
  "parseForm(shape({ a: parseString, b: arrayOf(shape({ c: parseString })) }))": [
    'new URLSearchParams("a=1&a=2&b[].c=1")',
    'new URLSearchParams("a=1&a.b=2&b[0].c=1")',
  ],
  'match("non-empty array | nil")': ["[]"],
  "match(isEmail)": [],
  "match((value) => value === 1)": [],
  "withArguments({ at: ensureDate }, () => {})": [],
};

/** Values that a schema would convert, which its `is` rejects. */
const UNCONVERTED = [
  ["tuple([ensureString, optional(ensureInteger)])", '["a"]'],
  ["shape({ a: parseString })", '({ a: " a" })'],
  ["shape({ a: parseInteger })", '({ a: "1" })'],
  ["shape({ a: parseArray.with({ dropBlank: true }) })", '({ a: [""] })'],
  ["shape({ a: ensureIterable.with({ ensureItem: ensureString }) })", "({ a: new Set() })"],
  ["recordOf(ensureInteger, { ensureKey: parseInteger })", '({ "01": 1 })'],
  ["recordOf(ensureString)", "new URLSearchParams()"],
  ["shape({ a: ensureString })", 'new URLSearchParams("a=1")'],
  ["transform(ensureString, Number)", "1"],
];

const SOME = ["null", '"abc"', '["Ada"]'];

export const CASES = {
  "Each kind of value": KINDS.map((value) => `assert(${value}, isWeakSet)`),
  "Each kind of value, where text is expected": KINDS.map((value) => `assert(${value}, isString)`),
  "Each type": [
    ...cross(TYPES, ["null", '"5"', "({})"], (type, value) => `assert(${value}, is${type})`),
    ...TYPES.map((type) => `assert(undefined, is${type}, { name: "x" })`),
    "assert(class {}, isPlainFunction)",
    "assert(new (class Key {})(), isPlainObject)",
  ],
  "Each ensure function by itself, in the words of type": TYPES.flatMap((type) => [
    `ensure${type}(null)`,
    `ensure${type}({}, { name: "x" })`,
  ]),
  "Each predicate and format": [
    ...names(/^is[A-Z]/)
      .filter((name) => !TYPES.includes(name.slice(2)))
      .flatMap((name) => ['"5"', "[1]"].map((value) => `assert(${value}, ${name})`)),
    'assert("2024-03-05", anyOf(isDate, isBigInt))',
    "assert(-1, allOf(isInteger, isPositive))",
  ],
  "Each constraint": CONSTRAINTS.flatMap(([type, value, option]) => [
    `assert(${value}, is${type}, { ${option} })`,
    `assert(${value}, is${type}, { name: "x", ${option} })`,
  ]),
  "Each parser": Object.entries(TEXTS).flatMap(([parser, texts]) =>
    [...SOME, ...texts].map((text) => `${parser}(${text})`),
  ),
  "Each builder": Object.entries(BUILDERS).flatMap(([schema, values]) =>
    [...SOME.slice(1), ...values].map((value) => `${schema}(${value})`),
  ),
  "A schema's is": UNCONVERTED.map(([schema, value]) => `assert(${value}, ${schema}.is)`),
};
