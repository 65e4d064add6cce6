import { parseOneOf } from "ensurekit";
import { calls, refused } from "../harness.js";

export default () => ({
  parseOneOf: [
    ...calls(parseOneOf(["dev", "Straße", 50, true, "ab", "AB"]), [
      [" DEV\n", "dev"],
      ["STRASSE", "Straße"],
      ["50", 50],
      [50, 50],
      ["TRUE", true],
      [" AB", "AB"],
      ["Ab", refused("ambiguous")],
      ["test", refused("type", /^test is not one of "dev"/)],
      [["dev"], refused("type")],
      ["DEV", { strict: true }, refused("type")],
      ["a".repeat(1001), refused("limit")],
    ]),
    [
      () => [0, "0", " dev"].map(parseOneOf({ 0: "Up", Up: 0, Dev: "dev" }).is),
      [true, false, false],
    ],
  ],
});
