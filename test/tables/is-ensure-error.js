import { check, ensureString, isEnsureError } from "ensurekit";
import { calls, caught } from "./harness.js";

export default () => ({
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
});
