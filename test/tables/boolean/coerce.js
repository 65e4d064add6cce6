import { coerceBoolean } from "ensurekit";
import { calls } from "../harness.js";

export default () => ({
  "coerce to a boolean": calls(coerceBoolean, [
    ["true", true],
    ["false", false],
    [1, true],
    [0, false],
    ["1", true],
    ["0", false],
    [Object(false), false],
    ["TRUE", null],
    ["yes", null],
    ["", null],
    [2, null],
    [[], null],
    [1n, null],
  ]),
});
