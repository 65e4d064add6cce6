import { parseArray, parseBoolean, parseDate, parseNumber, parseString, parseUrl } from "ensurekit";
import { calls, reads, refused } from "./harness.js";

export const otherTextTables = () => ({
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
  parseUrl: [
    ...reads(parseUrl, new URL("https://example.com/"), [
      " https://example.com\n",
      "HTTPS://EXAMPLE.COM",
      new URL("https://example.com"),
    ]),
    ...reads(parseUrl, refused("type", /protocols/), [
      "localhost:3000",
      "javascript:alert(1)",
      "ftp://example.com",
      new URL("file:///a"),
    ]),
    ...reads(parseUrl, refused("type"), [
      "/a",
      "example.com",
      "//example.com",
      "https://",
      "https:example.com",
      "https:/example.com",
      "https://a.example\nb.example",
      5,
    ]),
    ...reads(parseUrl, new URL("redis://cache:6379"), ["redis://cache:6379"], {
      protocols: ["Redis"],
    }),
    ...reads(parseUrl, refused("type"), ["http://example.com"], { protocols: ["https:"] }),
  ],
  parseArray: calls(parseArray, [
    [" a , b ", ["a", "b"]],
    ["a", ["a"]],
    ["a,,b", ["a", "", "b"]],
    [[" a,b "], [" a,b "]],
    [5, [5]],
    [false, [false]],
    ["1,5; 2", { separator: ";", ensureItem: parseNumber }, [1.5, 2]],
    ["a.b", { separator: "." }, ["a", "b"]],
    ["1,,x", { ensureItem: parseNumber }, refused("missing@1 type@2")],
    ["a,b", { maxLength: 1 }, refused("length")],
    ["a", { strict: true }, refused("type")],
  ]),
  "blank text is missing": [
    parseString,
    parseNumber,
    parseBoolean,
    parseDate,
    parseUrl,
    parseArray,
  ].flatMap((action) =>
    calls(action, [
      ["", refused("missing")],
      ["\u00a0\t", { default: 1 }, 1],
      ["\ufeff", { isOptional: true }, null],
      [" ", { makeDefault: () => 2 }, 2],
    ]),
  ),
});
