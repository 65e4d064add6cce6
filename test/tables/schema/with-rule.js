import {
  anything,
  arrayOf,
  asIs,
  check,
  compile,
  ensureArray,
  ensureInteger,
  ensureIterable,
  ensureNumber,
  ensureString,
  extend,
  fromJson,
  lazy,
  match,
  optional,
  parseForm,
  parseJson,
  pipe,
  plainMessages,
  recordOf,
  refine,
  shape,
  transform,
  union,
  withRule,
} from "ensurekit";
import { calls, caught, leaks, mistaken, plainAndCompiled, refused, SECRET } from "../harness.js";
import { query } from "../inputs.js";

const ensureTags = withRule(arrayOf(ensureString), (tags, report) => {
  tags.forEach((tag, index) => {
    if (tags.indexOf(tag) < index) report("%v is listed twice", [index]);
  });
});

const pair = shape({ a: ensureInteger, b: ensureInteger });

const reportB = (_, report) => report("no", ["b"]);

const DOWN = new RangeError("down");

function failWithOutage() {
  throw DOWN;
}

/** Each is a schema around a rule, and a value that reaches the rule. */
const HOLDERS = [
  [(ruled) => ruled.with({ fallback: 0 }), 1],
  [(ruled) => shape({ a: optional(ruled) }, { fallback: 0 }), { a: 1 }],
  [(ruled) => union(ruled, ensureNumber), 1],
  [(ruled) => arrayOf(asIs(ruled)), [1]],
  [(ruled) => ensureIterable.with({ ensureItem: ruled }), new Set([1])],
  [(ruled) => recordOf(anything, { ensureKey: ruled }), { 1: 1 }],
  [(ruled) => transform(pipe(ensureNumber, ruled), String), 1],
  [
    (ruled) =>
      refine(
        lazy(() => ruled),
        () => true,
      ),
    1,
  ],
  [(ruled) => parseForm(shape({ a: arrayOf(ruled) })), query("a=1")],
  [(ruled) => fromJson(parseJson(ruled)), "1"],
  [(ruled) => match("ruled", { types: { ruled } }), 1],
];

function rowsFor(prepare) {
  return {
    "withRule reports any number of issues": [
      [() => prepare(ensureTags)(["a", 1]), ["a", "1"]],
      [
        () => check(["a", "b", "a", "b"], prepare(ensureTags)).issues,
        [
          { code: "custom", path: [2], message: "a is listed twice" },
          { code: "custom", path: [3], message: "b is listed twice" },
        ],
      ],
      [() => prepare(shape({ tags: ensureTags }))({ tags: ["a", "a"] }), refused("custom@tags.1")],
      [() => [["a"], ["a", "a"]].map((tags) => prepare(ensureTags).is(tags)), [true, false]],
      [
        () =>
          prepare(
            union(
              ensureTags,
              transform(ensureArray, () => "other"),
            ),
          )(["a", "a"]),
        "other",
      ],
      [() => prepare(withRule(pair, reportB))({ a: "x", b: 1 }), refused("type@a")],
      [
        () => prepare(withRule(pair, reportB, { needs: ["b"] }))({ a: "x", b: 1 }),
        refused("type@a custom@b"),
      ],
      [
        () => prepare(extend(withRule(pair, reportB), { c: ensureString }))({ a: 1, b: 1, c: "" }),
        refused("custom@b"),
      ],
      [() => prepare(fromJson(withRule(pair, reportB)))({ a: "1", b: 1 }), refused("type@a")],
      [
        () => {
          const reportEach = (rows, report) => rows.forEach((_, index) => report("no", [index]));
          return check(Array(100_000).fill(1), prepare(withRule(arrayOf(ensureNumber), reportEach)))
            .issues.length;
        },
        100,
      ],
      [
        () =>
          leaks(() =>
            prepare(
              withRule(shape({ a: ensureString.with({ redact: true }) }), (_, report) =>
                report("%v is weak", "a"),
              ),
            )({ a: SECRET }),
          ),
        false,
      ],
    ],
    "withRule gives the issues that refine gives": [
      {},
      { message: "%v is bad", path: ["b"] },
      { path: "b", needs: ["b"] },
    ].flatMap(({ message, path, needs }) =>
      [
        {},
        { name: "n" },
        { redact: true },
        { errorMessage: "%v!" },
        { messages: plainMessages },
        { fallback: 0 },
        { isOptional: true },
      ].flatMap((options) =>
        [{ a: 1, b: 2 }, { a: "x", b: 2 }, null].map((value) => [
          () =>
            check(
              value,
              prepare(withRule(pair, (_, report) => report(message, path), { needs })),
              options,
            ),
          check(
            value,
            refine(pair, () => false, { message, path, needs }),
            options,
          ),
        ]),
      ),
    ),
    "withRule hands partial and unknownKeys on to its shape": [
      ...[
        pair,
        fromJson(pair),
        parseForm(pair),
        parseJson(pair),
        refine(pair, () => true),
        withRule(pair, () => {}),
      ].flatMap((inner) => [
        ...calls(prepare(withRule(inner, reportB, { needs: ["b"] })), [
          [{ a: 1 }, { partial: true }, { a: 1 }],
          [{ b: 1 }, { partial: true }, refused("custom@b")],
          [{ a: 1, c: 1 }, { partial: true, unknownKeys: "deny" }, refused("unknown-key@c")],
          [{ a: 1 }, refused("missing@b")],
        ]),
        [
          () =>
            prepare(withRule(inner, reportB, { needs: ["b"] }).with({ partial: true }))({ a: 1 }),
          { a: 1 },
        ],
      ]),
      [() => prepare(withRule(pair.with({ partial: true }), reportB, { needs: ["b"] }))({}), {}],
      [
        () => prepare(refine(pair.with({ partial: true }), () => false, { needs: ["b"] }))({}),
        refused("custom"),
      ],
      [
        () =>
          prepare(withRule(shape({ b: optional(ensureInteger) }), reportB, { needs: ["b"] }))({}),
        refused("custom@b"),
      ],
    ],
    "a rule's own mistakes are not bad input": [
      ...calls(
        (rule) => prepare(withRule(ensureInteger, rule))(1, { fallback: 0 }),
        [
          [(number) => number > 5, mistaken(/report/)],
          [() => null, mistaken(/report/)],
          [async (_, report) => report(await Promise.resolve("late")), mistaken(/withAsyncRule/)],
          [(_, report) => report(5), mistaken(/message/)],
          [(_, report) => report("no", [{}]), mistaken(/path/)],
          ["rule", mistaken(/rule/)],
        ],
      ),
      [
        () => {
          let late;
          prepare(withRule(ensureInteger, (_, report) => void (late = report)))(1);
          late("no");
        },
        mistaken(/before the rule has finished/),
      ],
      [() => prepare(refine(ensureInteger, async () => true))(1), mistaken(/withAsyncRule/)],
      ...HOLDERS.map(([hold, value]) => [
        () =>
          caught(() => check(value, prepare(hold(withRule(ensureInteger, failWithOutage))))) ===
          DOWN,
        true,
        String(hold),
      ]),
      [() => prepare(arrayOf(withRule(ensureInteger, failWithOutage))).is([1]), false],
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
