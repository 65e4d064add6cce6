import {
  compile,
  ensureInteger,
  ensureString,
  optional,
  parseForm,
  parseInteger,
  parseJson,
  parseString,
  refine,
  shape,
} from "ensurekit";
import { numberPair, user } from "../fixtures.js";
import { calls, caught, mistaken, plainAndCompiled, refused, show } from "../harness.js";
import { query } from "../inputs.js";

const pair = shape({ a: parseInteger, b: parseInteger });

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  const signUp = refine(
    refine(
      shape({
        name: parseString,
        password: ensureString,
        confirm: ensureString,
        age: parseInteger.with({ default: 0 }),
      }),
      ({ password, confirm }) => password === confirm,
      { message: "differs", path: ["confirm"], needs: ["password", "confirm"] },
    ),
    (fields) => show(fields) === show({ age: 0 }),
    { message: "%v is old", path: "age", needs: ["age"] },
  );
  return {
    "refine with path and needs": [
      ...on(signUp, [
        [
          { name: "a", password: "b", confirm: "b" },
          { name: "a", password: "b", confirm: "b", age: 0 },
        ],
        [{ name: "a", password: "b", confirm: "c" }, refused("custom@confirm", "confirm: differs")],
        [
          { password: "b", confirm: "c", age: "9" },
          refused("missing@name custom@confirm custom@age", /age: 9 is old$/),
        ],
        [{ name: "a", confirm: "c" }, refused("missing@password")],
        [null, refused("missing")],
      ]),
      ...on(
        refine(numberPair, () => false, { path: ["a"] }),
        [
          [{ a: 1, b: 2 }, refused("custom@a", "a: 1 is not valid")],
          [{ a: 1 }, refused("missing@b")],
        ],
      ),
      ...on(
        refine(numberPair.with({ isOptional: true }), () => false, { needs: ["a"] }),
        [[null, null]],
      ),
      [() => refine(numberPair, () => true, { needs: ["c"] }), mistaken(/^needs/)],
      [() => refine(ensureString, () => true, { needs: [] }), mistaken(/^needs/)],
      [() => refine(numberPair, () => true, { path: [null] }), mistaken(/^path/)],
    ],
    "needs sees through parseForm and parseJson": calls(
      (wrap, value) =>
        prepare(refine(wrap(pair), ({ b }) => b > 1, { needs: ["b"], path: ["b"] }))(value),
      [
        [parseForm, query("a=x&b=1"), refused("type@a custom@b")],
        [parseForm, query("a=1&b=x"), refused("type@b")],
        [parseForm, query("a=1&b=2"), { a: 1, b: 2 }],
        [parseJson, '{"a":"x","b":1}', refused("type@a custom@b")],
        [parseJson, "{", refused("type")],
        [optional, {}, mistaken(/needs/)],
      ],
    ),
    refine: [
      ...on(
        refine(ensureInteger, (number) => number > 1, "%n is %v"),
        [
          ["2", 2],
          ["1", { name: "size" }, refused("custom", "size is 1")],
          ["a", { name: "size" }, refused("type", "Expected an integer for size, received a")],
        ],
      ),
      ...on(shape({ a: refine(user, ({ name }) => name.a.b) }), [
        [{ a: { name: "a" } }, refused("custom@a")],
        [{ a: {} }, refused("missing@a.name")],
      ]),
      ...on(
        refine(ensureString, async () => false),
        [["a", mistaken(/synchronous/)]],
      ),
      [
        () =>
          caught(() => prepare(refine(ensureString.with({ errorCode: "E" }), () => true))(null))
            .code,
        "E",
      ],
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
