import {
  arrayOf,
  check,
  compile,
  ensureDate,
  ensureNaturalNumber,
  ensureNumber,
  ensureString,
  parseUrl,
  plainMessages,
  refine,
  shape,
  union,
} from "ensurekit";
import { RULES } from "../../fixtures.js";
import { mistaken, plainAndCompiled, SECRET } from "../../harness.js";

/** A function for every rule. */
const always = (message) =>
  Object.fromEntries(Object.keys(plainMessages).map((rule) => [rule, message]));

function rowsFor(prepare) {
  const said = (schema, value, options) =>
    check(value, prepare(schema), options).issues.map(({ message }) => message);
  const short = ensureString.with({ minLength: 8 });
  const messages = (schema, value) =>
    check(value, prepare(schema)).issues.map(({ message }) => message);
  const named = shape({ a: ensureNumber, b: ensureNumber }, { errorMessage: "bad config" });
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
    errorMessage: [
      [() => messages(named, { a: "x" }), ["x is not a number", "undefined is not a number"]],
      [
        () => messages(shape({ inner: named }), { inner: { a: "x" } }),
        ["bad config", "bad config"],
      ],
      [() => messages(named, 5), ["bad config"]],
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
