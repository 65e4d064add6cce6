import {
  arrayOf,
  check,
  compile,
  ensure,
  ensureArray,
  ensureDate,
  ensureIterable,
  ensureNumber,
  ensurePlainObject,
  ensureString,
  lazy,
  looseKeys,
  match,
  nullable,
  optional,
  parseArray,
  parseJson,
  pipe,
  recordOf,
  refine,
  shape,
  transform,
  tuple,
  union,
  withArguments,
} from "ensurekit";
import { caught, leaks, plainAndCompiled, refused, SECRET } from "../../harness.js";

const secret = ensureString.with({ redact: true, minLength: 20 });

/** Each container and wrapper, with a value that holds the secret. */
const HOLDERS = [
  [(inner) => shape({ pw: inner }), { pw: SECRET }],
  [(inner) => arrayOf(inner), [SECRET]],
  [(inner) => tuple([inner]), [SECRET]],
  [(inner) => recordOf(inner), { pw: SECRET }],
  [(inner) => ensureArray.with({ ensureItem: inner }), [SECRET]],
  [(inner) => parseArray.with({ ensureItem: inner }), SECRET],
  [(inner) => ensureIterable.with({ ensureItem: inner }), new Set([SECRET])],
  [(inner) => ensurePlainObject.with({ ensurePropertyValue: inner }), { pw: SECRET }],
  [(inner) => union(ensureDate, ensureString.with({ maxLength: 1 }), inner), SECRET],
  [(inner) => lazy(() => inner), SECRET],
  [(inner) => optional(nullable(inner)), SECRET],
  [(inner) => pipe(ensureString, transform(inner, String)), SECRET],
  [(inner) => parseJson(arrayOf(inner)), `["${SECRET}"]`],
  [(inner) => looseKeys(shape({ pw: inner })), { PW: SECRET }],
  [(inner) => refine(inner, () => false, "%v"), SECRET],
  [(inner) => match("token", { types: { token: inner } }), SECRET],
  [(inner) => match({ pw: inner }), { pw: SECRET }],
];

function rowsFor(prepare) {
  const number = ensureNumber;
  return {
    "a secret stays inside every container": HOLDERS.flatMap(([hold, value]) =>
      [
        () => prepare(hold(secret))(value),
        () => prepare(hold(secret))(value, { errorMessage: "bad %v" }),
        () => prepare(hold(secret))(`{"pw":"${SECRET}"}`, { strict: true, redact: undefined }),
        () => prepare(arrayOf(hold(secret)))(`[${SECRET}]`),
        () => prepare(hold(ensureString.with({ minLength: 20 })))(value, { redact: true }),
        () => ensure(["a", value, prepare(hold(secret))], { redact: undefined }),
        () => withArguments({ a: prepare(hold(secret)) }, () => {})(value),
      ].map((action) => [() => leaks(action), false, `${hold} in ${action}`]),
    ),
    "a schema that has no end hides what it cannot rule out": [
      [
        () => {
          const make = () => tuple([arrayOf(lazy(make)), secret]);
          const schema = prepare(make());
          return [1, 2].map(() => leaks(() => schema([[], SECRET, 1])));
        },
        [false, false],
      ],
      [
        () => {
          const tree = () => shape({ kids: arrayOf(lazy(tree)) });
          return prepare(tree())({ kids: 5 });
        },
        refused("type@kids", "kids: 5 is not an array"),
      ],
      [
        () => {
          const tree = () => shape({ kids: arrayOf(lazy(() => tree())) });
          return prepare(tree())({ kids: 5 });
        },
        refused("type@kids", "kids: <redacted> is not an array"),
      ],
    ],
    "strict and redact end with their schema": [
      [
        () =>
          prepare(shape({ a: shape({ n: number }, { strict: true }), b: number }))({
            a: { n: 1 },
            b: "2",
          }),
        { a: { n: 1 }, b: 2 },
      ],
      [
        () =>
          prepare(shape({ a: shape({ n: number }, { redact: true }), b: number }))({
            a: { n: "x" },
            b: "y",
          }),
        refused(
          "type@a.n type@b",
          "Found 2 issues:\n - a.n: <redacted> is not a number\n - b: y is not a number",
        ),
      ],
      ...[shape({ n: number }), union(ensureDate, shape({ n: number }))].flatMap((target) => {
        const node = lazy(() => target);
        const twice = (options, n) => {
          const shared = { n };
          const schema = tuple([node, tuple([node], options), node]);
          return check([shared, [shared], shared], prepare(schema)).issues.map(
            ({ path, message }) => `${path} ${message}`,
          );
        };
        return [
          [() => twice({ strict: true }, "1"), ["1,0,n 1 is not a number: it is a string"]],
          [
            () => twice({ redact: true }, "x"),
            ["0,n x is not a number", "1,0,n <redacted> is not a number", "2,n x is not a number"],
          ],
        ];
      }),
    ],
  };
}

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
  "a secret outside a schema": [
    [() => leaks(() => secret(SECRET, { redact: undefined })), false],
    [() => leaks(() => secret(SECRET, { redact: null })), true],
    [() => leaks(() => ensureArray([SECRET], { ensureItem: (item) => secret(item) })), false],
    [
      () => caught(() => ensureNumber("5", { strict: true, redact: true })).message,
      "<redacted> is not a number",
    ],
  ],
});
