import { parseString } from "ensurekit";
import { calls, reads, refused } from "../harness.js";

export default () => ({
  parseString: [
    ...calls(parseString, [
      ["\ufeff a b\u00a0", "a b"],
      [1.5, "1.5"],
      [12n, "12"],
      [" ab ", { maxLength: 2 }, "ab"],
    ]),
    ...reads(parseString, refused("type"), [
      true,
      ["a"],
      {},
      NaN,
      Symbol("a"),
      Object("a"),
      new Date(0),
    ]),
  ],
  "parseString rejects a whole number that may have been rounded": calls(parseString, [
    [JSON.parse("1234567890123456789"), refused("range", /safe range.*as text/)],
    [-(2 ** 53), refused("range")],
    [2 ** 53 - 1, "9007199254740991"],
    [1234567890123456789n, "1234567890123456789"],
    [1.5, "1.5"],
  ]),
});
