import { compile, ensureInteger, ensureString, tuple } from "ensurekit";
import { calls, plainAndCompiled, refused } from "../harness.js";

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  return {
    tuple: [
      ...on(tuple([ensureString, ensureInteger]), [
        [
          [1, "2"],
          ["1", 2],
        ],
        [[1], refused("length")],
        [[1, 2, 3], refused("length")],
        [[null, "a"], refused("missing@0 type@1")],
      ]),
      ...on(tuple([ensureString, ensureInteger.with({ default: 5 })]), [
        [["a"], ["a", 5]],
        [[], refused("length", /1 to 2/)],
      ]),
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
