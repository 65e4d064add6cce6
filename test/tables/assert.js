import * as kit from "ensurekit";
import {
  allOf,
  anyOf,
  assert,
  compile,
  defineType,
  ensureInteger,
  ensureString,
  isEmail,
  isFunction,
  isInteger,
  isIpv4,
  isNil,
  isString,
  match,
  not,
  oneOf,
  optional,
  shape,
} from "ensurekit";
import { positive } from "./fixtures.js";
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

const TYPES = Object.keys(kit).flatMap((name) => /^coerce(.+)/.exec(name)?.[1] ?? []);

const VALUES = [
  null,
  undefined,
  "",
  "1",
  "true",
  "a://b",
  0,
  1.5,
  Infinity,
  1n,
  [],
  [1],
  {},
  new Set(),
  new Date(0),
  () => {},
];

const OPTIONS = [
  ...[
    {},
    { name: "a" },
    { redact: true },
    { messages: kit.plainMessages },
    { min: 2 },
    { above: 0 },
  ],
  ...[
    { min: 2, max: 1 },
    { denyEmpty: true },
    { minLength: 2, allowString: true },
    { allowInfinity: true },
  ],
];

function outcome(action) {
  try {
    action();
    return "passes";
  } catch ({ message, issues }) {
    return `${issues?.[0].code ?? "mistake"}: ${message}`;
  }
}

/** The cases in which `assert` and an `ensure` in a strict schema do not agree. */
function disagreements(guard, ensure, options) {
  return VALUES.flatMap((value) =>
    options
      .map((each) => [
        outcome(() => assert(value, guard, each)),
        outcome(() => match(ensure)(value, each)),
      ])
      .filter(([asserted, ensured]) => asserted !== ensured),
  );
}

const port = defineType({ name: "a port", is: (value) => value > 0, coerce: Number });

const secret = ensureString.with({ redact: true, minLength: 20 });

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
  };
}

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
  "assert agrees with a strict ensure": [
    ...TYPES.map((type) => [
      () => disagreements(kit[`is${type}`], kit[`ensure${type}`], OPTIONS),
      [],
      type,
    ]),
    [() => disagreements(port.is, port.ensure, OPTIONS), []],
    ...[isEmail, isIpv4, kit.isUuid, kit.isIsoDate].map((format) => [
      () => disagreements(format, ensureString.with({ format }), OPTIONS.slice(0, 4)),
      [],
    ]),
  ],
  "assert names the cause": [
    ...calls(assert, [
      [
        "1",
        isInteger,
        { name: "retries" },
        refused("type", "Expected an integer for retries, received 1: it is a string"),
      ],
      [
        0,
        isInteger,
        { name: "size", min: 1 },
        refused("range", "Expected size to be greater than or equal to 1, received 0"),
      ],
      ["", isString, { minLength: 1 }, refused("length")],
      [{}, kit.isPlainObject, { denyEmpty: true }, refused("length", "an object is not non-empty")],
      [
        5,
        anyOf(kit.isIterable, kit.isAsyncIterable),
        { name: "input" },
        refused("type", "Expected an iterable or an async iterable for input, received 5"),
      ],
      [
        "5",
        anyOf(isInteger, anyOf(isNil, isEmail)),
        refused(
          "type",
          "5 is not an integer or null or undefined or a valid email: it is a string",
        ),
      ],
      ["x", kit.isBuffer, refused("type", "x is not a Buffer")],
      ["5", kit.isPositive, refused("type", "5 is not a positive number: it is a string")],
      ["x", isEmail, refused("pattern", "x is not a valid email")],
      [0, port.is, refused("type", "0 is not a port")],
      [1, isInteger, { min: 5, max: 2 }, mistaken("min must be at most max")],
      ["a", isInteger, { min: NaN }, mistaken("min must be a number")],
      [1, null, mistaken(/guard/)],
      ...[() => false, not(isInteger), allOf(() => false), anyOf(isString, () => false)].map(
        (guard) => [1, guard, refused("type", "1 is not a valid value")],
      ),
    ]),
    [
      () =>
        Object.keys(kit)
          .filter(
            (name) =>
              name.startsWith("is") &&
              VALUES.some((value) => /a valid value/.test(outcome(() => assert(value, kit[name])))),
          )
          .sort(),
      // These are no types: two compare, and two tell what a tag or an error is.
      ["isBuiltinTag", "isDeepEqual", "isDirectInstanceOf", "isEnsureError"],
    ],
    [
      () => {
        const is = counted(() => false);
        caught(() => assert("a", anyOf(defineType({ name: "a", is }).is)));
        caught(() => assert("a", isString, { format: is }));
        caught(() => defineType({ name: "a", is }).ensure("a"));
        return is.calls;
      },
      3,
    ],
  ],
  "assert with isOptional": calls(assert, [
    [undefined, isFunction, { isOptional: true }, undefined],
    [null, (value) => value.length > 0, { isOptional: true }, undefined],
    [0, isFunction, { isOptional: true }, refused("type")],
    [null, isFunction, { isOptional: false }, refused("missing")],
    [null, isInteger, { isOptional: true, min: 2, max: 1 }, mistaken(/min/)],
  ]),
  assert: [
    [() => assert(1, isInteger), undefined],
    [() => assert("1", isInteger), refused("type", "1 is not an integer: it is a string")],
    [() => assert(null, isInteger, "%v will not do"), refused("missing", "null will not do")],
    [
      () => assert(1, isInteger, { min: 2, name: "size" }),
      refused("range", "Expected size to be greater than or equal to 2, received 1"),
    ],
    [() => caught(() => assert(1, isString, { errorCode: 4, Error: RangeError })).code, 4],
    [() => assert("1", ensureInteger), mistaken(/guard/)],
  ],
});
