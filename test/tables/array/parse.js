import { parseArray } from "ensurekit";
import { calls, reads, refused } from "../harness.js";

export default () => ({
  "parseArray does not split inside braces by itself": [
    ...reads(parseArray, refused("ambiguous", /braces.*separator/), [
      "{admin,editor}",
      "*.{js,ts},*.md",
      "{{a},{b}}",
      "{a,{b}}",
      "{a{b,c}",
      '{"a":1,"b":2}',
    ]),
    ...calls(parseArray, [
      ["{a},{b}", ["{a}", "{b}"]],
      ["{a,b", ["{a", "b"]],
      ["a},{b", ["a}", "{b"]],
      ["{a,{b}", ["{a", "{b}"]],
      ['["{a,b}"]', ["{a,b}"]],
      ["{,}", { separator: "," }, ["{", "}"]],
      ["*.{js,ts};*.md", { separator: ";" }, ["*.{js,ts}", "*.md"]],
      ["{a,b}", { separator: false }, ["{a,b}"]],
    ]),
  ],
  "parseArray counts only the items that it keeps": calls(parseArray, [
    [
      [""],
      { dropBlank: true, minLength: 1 },
      refused("length", "an array of length 0 is not of length 1 or more"),
    ],
    [
      ["a", " ", "b"],
      { dropBlank: true, maxLength: 1 },
      refused("length", /^an array of length 2 /),
    ],
    [",,,a,,b,", { dropBlank: true, maxLength: 2 }, ["a", "b"]],
    [",,,a,,b,c", { dropBlank: true, maxLength: 2 }, refused("length")],
    ["a,b,", { maxLength: 2 }, refused("length")],
    ["a::b::", { separator: "::" }, ["a", "b", ""]],
  ]),
});
