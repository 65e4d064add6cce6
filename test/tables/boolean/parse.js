import { parseBoolean } from "ensurekit";
import { reads, refused } from "../harness.js";

export default () => ({
  parseBoolean: [
    ...reads(parseBoolean, true, ["true", "TRUE", " Yes\n", "on", "Y", "t", "1", "１", 1, true]),
    ...reads(parseBoolean, false, ["false", "False", "NO", "oFF", "n", "F", "0", 0, false]),
    ...reads(parseBoolean, refused("type"), [
      "2",
      "ja",
      "truee",
      "1.0",
      "null",
      "constructor",
      2,
      1n,
      [],
      Object(true),
    ]),
    ...reads(parseBoolean, true, ["JA", "n"], { trueWords: ["Ja", "n"] }),
    ...reads(parseBoolean, false, ["y", "GRÜSSE"], { falseWords: ["y", "grüße"] }),
    ...reads(parseBoolean, refused("type", /ja, nein/), ["yes", "no"], {
      trueWords: ["ja"],
      falseWords: ["nein"],
    }),
    [() => parseBoolean("y".repeat(1001)), refused("limit")],
  ],
});
