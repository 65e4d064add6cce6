import { parseString } from "ensurekit";
import { calls, refused } from "../harness.js";

export default () => ({
  "parseString rejects a whole number that may have been rounded": calls(parseString, [
    [JSON.parse("1234567890123456789"), refused("range", /safe range.*as text/)],
    [-(2 ** 53), refused("range")],
    [2 ** 53 - 1, "9007199254740991"],
    [1234567890123456789n, "1234567890123456789"],
    [1.5, "1.5"],
  ]),
});
