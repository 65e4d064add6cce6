import { compile, optional, parseForm, parseInteger, parseJson, refine, shape } from "ensurekit";
import { calls, mistaken, plainAndCompiled, refused } from "../harness.js";
import { query } from "../inputs.js";

const pair = shape({ a: parseInteger, b: parseInteger });

function rowsFor(prepare) {
  return {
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
  };
}

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
});
