import { parseArray, parseNumber, parseString } from "ensurekit";
import { calls, mistaken, reads, refused } from "../harness.js";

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
  "parseArray reads lists": [
    ...reads(parseArray, ["a", "b,c"], ['["a","b,c"]', ' [ "a", "b,c" ] ', { 0: "a", 1: "b,c" }]),
    ...reads(parseArray, refused("type", /must be JSON/), ["[a, b]", "['a', 'b']", '["a",]']),
    ...calls(parseArray, [
      ["[]", []],
      ["[1, 2]", { ensureItem: parseString }, ["1", "2"]],
      ["[::1], [::2]", ["[::1]", "[::2]"]],
      ["[9007199254740993]", refused("range")],
      [{ 1: "a" }, [{ 1: "a" }]],
      [{}, [{}]],
      [" a,b ", { separator: false }, ["a,b"]],
      ["a,, b, ", { dropBlank: true }, ["a", "b"]],
      [["a", " ", 0], { dropBlank: true }, ["a", 0]],
      [",", { dropBlank: true, denyEmpty: true }, refused("length")],
      ["a", { separator: true }, mistaken(/separator/)],
    ]),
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
});
