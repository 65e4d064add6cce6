import { arrayOf, ensure, ensureInteger, ensureString } from "ensurekit";
import { refused } from "./harness.js";

export default () => ({
  "several arguments": [
    [() => ensure(["a", 1, ensureString], ["b", null, ensureInteger, { default: 2 }]), ["1", 2]],
    [
      () => ensure(["a", null, ensureString], ["b", [1, null], arrayOf(ensureString)]),
      refused("missing@a missing@b.1"),
    ],
    [
      () => ensure(["a", null, ensureString]),
      refused("missing@a", "Expected a string for a, received null"),
    ],
  ],
});
