/* Which wording each call has, and what `assert` says of guards that are made of others. */
import * as kit from "ensurekit";
import {
  calls,
  caught,
  counted,
  leaks,
  mistaken,
  plainAndCompiled,
  refused,
  SECRET,
} from "./harness.js";

const { allOf, arrayOf, assert, check, compile, ensureArray, ensureInteger, ensureString } = kit;
const { isInteger, isPositive, isString, oneOf, optional, shape } = kit;

const LEGACY = "0 is not greater or equal 1";
const STANDARD = "0 is not greater than or equal to 1";
const positive = ensureInteger.with({ min: 1 });
const secret = ensureString.with({ redact: true, minLength: 20 });
const firstIssue = (action) => caught(action).issues[0].message;

function suggestion(key, fields, prepare) {
  const schema = shape(Object.fromEntries(fields.map((field) => [field, optional(ensureInteger)])));
  const [{ message }] = check({ [key]: 1 }, prepare(schema.with({ unknownKeys: "deny" }))).issues;
  return /did you mean (.*)\?$/.exec(message)?.[1];
}

function rowsFor(prepare) {
  const { is } = prepare(shape({ id: positive, pin: optional(secret) }));
  return {
    "assert with a schema's is": [
      ...calls(assert, [
        [{ id: 1 }, is, undefined],
        [{ id: 0, pin: 1 }, is, refused("range@id type@pin")],
        [
          { id: "1" },
          is,
          { name: "user" },
          refused("type@id", "user.id: 1 is not an integer: it is a string"),
        ],
        [{ id: 0 }, is, "%v will not do", refused("range@id", "<redacted> will not do")],
        [{ id: 0 }, is, { messages: { min: "under %b" } }, refused("range@id", "id: under 1")],
        [{ id: 0 }, is, { redact: true }, refused("range@id", /^id: <redacted> is not/)],
        [null, is, { isOptional: true }, undefined],
        [null, is, { default: { id: 1 } }, refused("missing")],
        [{ id: 1, other: 1 }, is, { unknownKeys: "deny" }, undefined],
        [
          "x",
          prepare(oneOf(["a", "b"])).is,
          { name: "mode" },
          refused("type", 'Expected one of "a", "b" for mode, received x'),
        ],
      ]),
      [() => leaks(() => assert({ id: 1, pin: SECRET }, is)), false],
      [() => leaks(() => assert({ id: 1, pin: SECRET }, allOf(kit.isObject, is))), false],
      [() => caught(() => assert({}, is, { errorCode: 7, Error: RangeError })).code, 7],
      [
        () => {
          const rule = counted(() => false);
          caught(() => assert(1, prepare(kit.refine(ensureInteger, rule)).is));
          return rule.calls;
        },
        1,
      ],
    ],
    "did you mean": calls(
      (key, fields) => suggestion(key, fields, prepare),
      [
        ...["timout", "timeoutt", "timeuot", "tineout", "TIMEOUT", "time_out", "Time-ou"].map(
          (key) => [key, ["retries", "timeout"], "timeout"],
        ),
        ["colour", ["timeout"], undefined],
        ["min", ["max"], undefined],
        ["ip", ["id"], undefined],
        ["ids", ["id"], "id"],
        ["fort", ["port", "sort"], undefined],
        ["Port", ["port", "sort"], "port"],
        [`timeout${"_".repeat(100)}`, ["timeout"], undefined],
      ],
    ),
  };
}

export const wordingTables = () => ({
  ...plainAndCompiled(compile, rowsFor),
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
  "assert with allOf": [
    ...calls(assert, [
      [1, allOf(isInteger, isPositive), undefined],
      [
        -1,
        allOf(isInteger, isPositive),
        { name: "n" },
        refused("type", "Expected a positive number for n, received -1"),
      ],
      ["1", allOf(isInteger, isPositive), refused("type", "1 is not an integer: it is a string")],
      ["x", allOf(isString, allOf(kit.isEmail)), refused("pattern", "x is not a valid email")],
      [-1, allOf(isPositive), "%v will not do", refused("type", "-1 will not do")],
      [null, allOf(isInteger), { isOptional: true }, undefined],
      [1, allOf(isInteger), { min: 2 }, undefined],
      [1, allOf((value) => value.a.b), refused("type", "1 is not a valid value")],
      [1, allOf(async () => true), mistaken(/synchronous/)],
    ]),
  ],
});
