import { compile, oneOf } from "ensurekit";
import { calls, plainAndCompiled, refused } from "../harness.js";

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  return {
    oneOf: [
      ...on(oneOf(["a", 1, null]), [
        [null, null],
        ["1", refused("type", '1 is not one of "a", 1, null: it is a string')],
        [undefined, refused("missing")],
        [null, { default: "a" }, "a"],
      ]),
      ...on(oneOf({ 0: "Up", 1: "Down", Up: 0, Down: 1, Left: "Up" }), [
        [0, 0],
        ["Up", "Up"],
        ["Down", refused("type")],
      ]),
      ...on(oneOf([NaN]), [[NaN, NaN]]),
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
