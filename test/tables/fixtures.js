/* Schemas and helpers that the tables of several functions share. */
import {
  allOf,
  anyOf,
  arrayOf,
  defineType,
  ensureDate,
  ensureInteger,
  ensureIterable,
  ensureMap,
  ensureNumber,
  ensureString,
  isEmail,
  isHostname,
  isIpv4,
  isIpv6,
  isIsoDate,
  isIsoDateTime,
  isNumber,
  isString,
  isUuid,
  lazy,
  match,
  not,
  oneOf,
  parseDate,
  parseDuration,
  parseInteger,
  parseNaturalNumber,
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
import { refused } from "./harness.js";

export const upper = transform(parseString, (text) => text.toUpperCase());

export const digits = pipe(
  transform(ensureString, (text) => text.replaceAll("-", "")),
  parseInteger,
);

export const numberPair = shape({ a: ensureNumber, b: ensureNumber });

export function* count(log = [], end = 3) {
  try {
    for (let item = 1; item <= end; item++) yield item;
  } finally {
    log.push("closed");
  }
}

export function sparse(length, items) {
  return Object.assign([], { length }, items);
}

export const tagged = (tag) => ({ [Symbol.toStringTag]: tag });

/** For each rule, a schema, a value that fails it, and what `plainMessages` says. */
export const RULES = [
  ["missing", parseString, " ", "Required"],
  ["type", parseNaturalNumber, "-1", "Must be a whole number, zero or more"],
  ["type", oneOf(["a"]), "b", "Must be one of the choices"],
  ["type", union(ensureDate, ensureMap), "b", "Is not valid"],
  [
    "ambiguous",
    parseDate,
    "03/04/2024",
    "Could be read in more than one way; write it as year-month-day, with the year in full",
  ],
  ["limit", parseNumber, "1".repeat(1001), "Is too long or too large"],
  ["limit", parseInteger, "1e20", "Is too long or too large"],
  ["custom", refine(ensureString, () => false), "a", "Is not valid"],
  ["custom", transform(ensureString, BigInt), "a", "Is not valid"],
  ["unknownKey", shape({}, { unknownKeys: "deny" }), { a: 1 }, "Is not a known field"],
  ["min", ensureNumber.with({ min: 0 }), -1, "Must be at least 0"],
  [
    "min",
    parseDate.with({ min: new Date("2024-03-05") }),
    "2020-01-01",
    "Must be 2024-03-05 or later",
  ],
  ["max", parseDuration.with({ max: 120_000 }), "1h", "Must be at most 2 minutes"],
  ["above", ensureNumber.with({ above: 0 }), 0, "Must be more than 0"],
  [
    "below",
    parseDate.with({ below: new Date("2024-03-05") }),
    "2024-03-05",
    "Must be before 2024-03-05",
  ],
  ["multipleOf", ensureNumber.with({ multipleOf: 5 }), 1, "Must be a multiple of 5"],
  ["minLength", ensureString.with({ minLength: 8 }), "a", "Must be at least 8 characters"],
  ["minLength", tuple([ensureString]), [], "Must have at least 1 item"],
  ["maxLength", arrayOf(ensureString, { maxLength: 0 }), ["a"], "Must have at most 0 items"],
  ["denyEmpty", ensureIterable.with({ denyEmpty: true }), [], "Must not be empty"],
  ["denyBlank", ensureString.with({ denyBlank: true }), " ", "Must not be blank"],
  ["pattern", ensureString.with({ pattern: /b/ }), "a", "Is not in the right format"],
  ["format", ensureString.with({ format: isEmail }), "a", "Must be a valid email address"],
  ["format", ensureString.with({ format: () => false }), "a", "Is not in the right format"],
];

export const FORMATS = [
  [
    isEmail,
    ["a@b", "a.b+c@d-e.example", "..@a", `a@${"b".repeat(63)}`, "{|}@1"],
    [
      "a",
      "@b",
      "a@",
      "a@b@c",
      "a b@c",
      "a@b.",
      "a@-b",
      "a@b_c",
      "ä@b",
      '"a"@b',
      "a@[::1]",
      `a@${"b".repeat(64)}`,
      "a@b,c@d",
    ],
  ],
  [
    isUuid,
    ["123E4567-e89b-f2d3-0456-426614174000"],
    ["123e4567e89b12d3a456426614174000", "{123e4567-e89b-12d3-a456-426614174000}"],
  ],
  [
    isHostname,
    ["a", "1.example", "xn--bcher-kva.example"],
    ["", "a.", "a..b", "a_b", "-a", "bücher", `${"a.".repeat(127)}a`],
  ],
  [isIpv4, ["0.0.0.0", "255.1.10.199"], ["256.0.0.1", "1.2.3", "01.2.3.4", "1.2.3.4\n"]],
  [
    isIpv6,
    ["::", "a::", "1:2:3:4:5:6:7::", "1:2:3:4:5:6:1.2.3.4", "::FFFF:1.2.3.4"],
    ["", ":", ":::", "1.2.3.4", "1::2::3", "1:2:3:4::5:6:7:8", "::1%eth0", "::g"],
  ],
  [
    isIsoDate,
    ["2000-02-29", "0000-01-01"],
    ["1900-02-29", "2024-04-31", "2024-00-01", "2024-3-5", "20240305"],
  ],
  [
    isIsoDateTime,
    ["2024-03-05t15:04:05.123456789z", "2016-12-31T23:59:60Z", "2017-01-01T00:59:60+01:00"],
    [
      "2024-03-05T15:04Z",
      "2024-03-05T15:04:05",
      "2024-03-05 15:04:05Z",
      "2024-03-05T24:00:00Z",
      "2024-03-05T15:04:60Z",
    ],
  ],
];

export const LOCALE = refused("ambiguous", /locale/);

export const WRONG = refused("type");

export const user = shape({
  name: ensureString,
  tags: arrayOf(ensureString).with({ default: [] }),
});

export const project = shape({ id: ensureInteger, owner: user });

export const json = union(
  ensureString,
  ensureNumber,
  oneOf([null]),
  arrayOf(lazy(() => json)),
  recordOf(lazy(() => json)),
);

export const pet = union(
  shape({ kind: oneOf(["cat"]), lives: ensureInteger }),
  shape({ kind: oneOf(["dog"]), name: ensureString }),
);

export function greet(name, options, ...rest) {
  return [this, name, options, rest];
}

/** Each way to put a user's function into a schema. */
export const HOLDERS = {
  refine: (action) => refine(ensureString, action),
  match: (action) => match(action),
  word: (action) => match("mine", { types: { mine: action } }),
  defineType: (action) => defineType({ name: "mine", is: action }).ensure,
  allOf: (action) => match(allOf(isString, action)),
  anyOf: (action) => match(anyOf(isNumber, action)),
  not: (action) => match(not(not(action))),
  "a schema's is": (action) => match(refine(ensureString, action).is),
  "a schema as a word": (action) =>
    match("mine", { types: { mine: refine(ensureString, action) } }),
};

export const positive = ensureInteger.with({ min: 1 });
