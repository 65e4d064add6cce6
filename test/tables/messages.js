/* `messages`, `plainMessages`, `format` and `isEnsureError`. */
import {
  arrayOf,
  check,
  compile,
  defineType,
  ensureDate,
  ensureInteger,
  ensureIterable,
  ensureMap,
  ensureNaturalNumber,
  ensureNumber,
  ensureString,
  isEmail,
  isEnsureError,
  isHostname,
  isIpv4,
  isIpv6,
  isIsoDate,
  isIsoDateTime,
  isString,
  isUuid,
  oneOf,
  parseDate,
  parseDuration,
  parseInteger,
  parseNaturalNumber,
  parseNumber,
  parseString,
  parseUrl,
  plainMessages,
  refine,
  shape,
  transform,
  tuple,
  union,
} from "ensurekit";
import { calls, caught, counted, mistaken, plainAndCompiled, refused, SECRET } from "./harness.js";

/** For each rule, a schema, a value that fails it, and what `plainMessages` says. */
const RULES = [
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

/** A function for every rule. */
const always = (message) =>
  Object.fromEntries(Object.keys(plainMessages).map((rule) => [rule, message]));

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

function rowsFor(prepare) {
  const said = (schema, value, options) =>
    check(value, prepare(schema), options).issues.map(({ message }) => message);
  const short = ensureString.with({ minLength: 8 });
  return {
    "every rule has a message": RULES.flatMap(([rule, schema, value, plain]) => {
      const form = shape({ a: schema });
      return [
        [() => said(form, { a: value }, { messages: plainMessages }), [plain], plain],
        [() => said(form, { a: value }, { messages: { [rule]: "mine" } }), ["mine"], rule],
        [
          () => said(form, { a: value }, { messages: always(() => undefined) }),
          said(form, { a: value }),
          rule,
        ],
        [
          () =>
            said(
              form,
              { a: value },
              { redact: true, messages: always((details) => `${"value" in details}`) },
            ),
          ["false"],
          `${rule} under redact`,
        ],
      ];
    }),
    messages: [
      [
        () => said(short, "$&%b", { name: "%v", messages: { minLength: "%v, %n, %b" } }),
        ["$&%b, %v, 8"],
      ],
      [
        () => said(short, "a", { errorMessage: "no %b", messages: { minLength: "mine" } }),
        ["no %b"],
      ],
      [() => said(short, "a", { messages: { minLength: () => "%v" } }), ["%v"]],
      [
        () =>
          said(
            shape({
              a: short.with({ messages: { minLength: "near" } }),
              b: short,
              c: short.with({ messages: { minLength: "near" } }),
            }),
            { a: "", b: "" },
            { messages: { minLength: "far", missing: "absent" } },
          ),
        ["near", "far", "absent"],
      ],
      [
        () =>
          said(short.with({ messages: { minLength: "bound" } }), "a", {
            messages: { missing: "call" },
          }),
        ["bound"],
      ],
      [
        () =>
          said(
            refine(short.with({ messages: { custom: "own" } }), () => false),
            "long enough",
          ),
        ["own"],
      ],
      [
        () =>
          said(
            refine(short, () => false, "rule"),
            "long enough",
            { messages: plainMessages },
          ),
        ["rule"],
      ],
      [
        () =>
          JSON.parse(
            said(
              shape({ a: arrayOf(ensureNaturalNumber.with({ max: 1, name: "n" })) }),
              { a: ["2"] },
              { messages: { max: JSON.stringify } },
            )[0],
          ),
        { rule: "max", bound: 1, type: "natural-number", name: "n", path: ["a", 0], value: "2" },
      ],
      ...[
        [shape({ pw: short.with({ redact: true }) }), SECRET],
        [refine(shape({ pw: ensureString.with({ redact: true }) }), () => false), { pw: SECRET }],
        [union(ensureString.with({ maxLength: 1 }), ensureDate.with({ redact: true })), SECRET],
        [arrayOf(parseUrl), [`postgres://a:${SECRET}@b`]],
      ].map(([schema, value]) => [
        () =>
          said(schema, value, { messages: always(JSON.stringify) })
            .join()
            .includes(SECRET),
        false,
      ]),
      [() => short.with({ messages: "a" }), mistaken(/^messages/)],
    ],
    format: [
      ...calls(prepare(arrayOf(parseString.with({ format: isUuid }))), [
        [["a"], refused("pattern@0", "[0]: a is not a valid uuid")],
      ]),
      [
        () => prepare(arrayOf(ensureString.with({ format: async () => false })))(["a"]),
        mistaken(/synchronous/),
      ],
      [
        () => {
          const format = counted(() => false);
          const field = ensureString.with({ format });
          for (const schema of [field, arrayOf(field), union(arrayOf(field), ensureDate)])
            caught(() => prepare(schema)(["a"]));
          return format.calls;
        },
        3,
      ],
    ],
  };
}

export const messageTables = () => ({
  ...plainAndCompiled(compile, rowsFor),
  "plainMessages has the rules that there are": [
    [() => Object.keys(plainMessages), [...new Set(RULES.map(([rule]) => rule))]],
  ],
  formats: [
    ...FORMATS.map(([format, good, bad]) => [
      () => [
        ...good.filter((text) => !isString(text, { format })),
        ...[...bad, 5, null, [good[0]]].filter(format),
      ],
      [],
      good[0],
    ]),
    [
      () =>
        ensureString("a", { format: Object.defineProperty(() => {}, "name", { value: "isSlug" }) }),
      refused("pattern", "a is not a valid isSlug"),
    ],
    [() => ensureString(null, { format: "email", default: "" }), mistaken(/^format/)],
    [() => ensureString.with({ format: ensureString }), mistaken(/^format/)],
  ],
  isEnsureError: calls(isEnsureError, [
    [caught(() => ensureString(null)), true],
    [caught(() => ensureString(null, { Error: RangeError })), true],
    [caught(() => ensureString.with(1)), false],
    [
      Object.assign(new Error("a"), { issues: [{ code: "invalid_type", path: [], message: "a" }] }),
      false,
    ],
    [check(null, ensureString), false],
    [null, false],
  ]),
  "every function is a Standard Schema": [
    [() => ensureInteger["~standard"].validate("1"), { value: 1 }],
    [() => parseDate["~standard"].validate("a").issues[0].code, "type"],
    [
      () =>
        parseNumber
          .with({ min: 5 })
          ["~standard"].validate("1.234", { libraryOptions: { locale: "de" } }),
      { value: 1234 },
    ],
    [
      () => defineType({ name: "one", is: (value) => value === 1 }).ensure["~standard"].vendor,
      "ensurekit",
    ],
  ],
});
