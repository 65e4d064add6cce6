import * as kit from "ensurekit";
import {
  anyOf,
  arrayOf,
  assert,
  check,
  compile,
  ensureArray,
  ensureBoolean,
  ensureInteger,
  ensureNumber,
  ensureString,
  ensureUrl,
  isInteger,
  isIpv4,
  isIpv6,
  isNil,
  isString,
  isUrl,
  match,
  not,
  optional,
  shape,
  union,
} from "ensurekit";
import { positive } from "../../fixtures.js";
import { calls, caught, leaks, plainAndCompiled, refused, SECRET } from "../../harness.js";

const ADDRESS = `postgres://app:${SECRET}@db`;

const LEGACY = "0 is not greater or equal 1";

const STANDARD = "0 is not greater than or equal to 1";

const firstIssue = (action) => caught(action).issues[0].message;

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  return {
    "a sentence that would read as false has its cause": [
      ...on(union(ensureNumber, ensureBoolean), [
        ["5", { strict: true }, refused("type", "5 is not a number or a boolean: it is a string")],
      ]),
      ...on(match("integer"), [["5", refused("type", "5 is not integer: it is a string")]]),
    ],
  };
}

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
  "the words of an argument": [
    [() => ensureInteger(1.5, { strict: true }), refused("type", "1.5 is not an integer")],
    [
      () => kit.ensureNaturalNumber("0.5", { strict: true }),
      refused("type", "0.5 is not a natural number"),
    ],
    [
      () => ensureString("x", { format: anyOf(isIpv4, isIpv6) }),
      refused("pattern", "x is not a valid ipv4 or a valid ipv6"),
    ],
    [
      () => ensureString("x", { format: not(isString) }),
      refused("pattern", "x is not a valid format"),
    ],
    [
      () => match(anyOf(isNil, isInteger))("x"),
      refused("type", "x is not null or undefined or an integer"),
    ],
    ...[
      () => ensureUrl(ADDRESS),
      () => assert(ADDRESS, isUrl),
      () => assert(ADDRESS, anyOf(isNil, isUrl)),
      () => match(URL)(ADDRESS),
      () => match(isUrl)(ADDRESS),
      () => match("url | nil")(ADDRESS),
      () => kit.ensureArray([ADDRESS], { ensureItem: ensureUrl }),
    ].map((action) => [() => leaks(action), false, String(action)]),
    [
      () => /bound|constrained/.test(ensureString.name + ensureString.with({ name: "a" }).name),
      false,
    ],
  ],
  "an ensure function by itself has the words of type": [
    [() => firstIssue(() => positive(0)), LEGACY],
    [() => check(0, positive).issues[0].message, LEGACY],
    [() => positive["~standard"].validate(0).issues[0].message, LEGACY],
    [() => firstIssue(() => kit.ensure([null, 0, positive])), LEGACY],
    [() => firstIssue(() => kit.withJsonSchema(positive)(0)), LEGACY],
    [() => firstIssue(() => ensureArray([0], { ensureItem: positive })), LEGACY],
    [
      () => firstIssue(() => kit.ensurePlainObject({ timout: 1 }, { allowedKeys: ["timeout"] })),
      "timout is not an allowed key",
    ],
    [() => kit.ensureDate("2024-03-05"), refused("type", "2024-03-05 is not a date")],
  ],
  "inside a schema or a parser it has the standard wording": [
    ...[
      () => shape({ a: positive })({ a: 0 }),
      () => optional(positive)(0),
      () => kit.match(positive)(0),
      () => shape({ a: ensureArray.with({ ensureItem: positive }) })({ a: [0] }),
      () => ensureArray([[0]], { ensureItem: arrayOf(positive) }),
      () => kit.parseArray("0", { ensureItem: positive }).length,
    ].map((action) => [() => firstIssue(action), STANDARD, String(action)]),
    [
      () => kit.withArguments({ n: positive }, () => {})(0),
      refused("range@n", "Expected n to be greater than or equal to 1, received 0"),
    ],
    [
      () => optional(kit.ensurePlainObject.with({ allowedKeys: ["timeout"] }))({ timout: 1 }),
      refused("unknown-key@timout", /did you mean timeout\?$/),
    ],
  ],
  "a user's template is the same in both wordings": [
    [() => assert(["a", "b"], isString, "got %v"), refused("type", "got a,b")],
    [
      () => assert("null", isInteger, { messages: { type: "got %v" } }),
      refused("type", "got null"),
    ],
    [
      () => kit.parseDuration("5m", { max: 6e4, messages: { max: "%b" } }),
      refused("range", "60000"),
    ],
  ],
  "the contents of a list, of bytes and of a function are not shown": [
    ...[[SECRET], [[SECRET]], () => "hunter2", { constructor: { name: SECRET } }].flatMap((value) =>
      [
        () => assert(value, kit.isDate),
        () => shape({ a: kit.ensureDate })({ a: value }),
        () => kit.parseInteger(value),
        () => kit.union(kit.ensureDate, kit.ensureMap)(value),
      ].map((action) => [() => leaks(action), false, String(action)]),
    ),
    [
      () =>
        leaks(() =>
          kit.parseArray([SECRET, 1], { ensureItem: ensureString.with({ minLength: 2 }) }),
        ),
      false,
    ],
  ],
});
