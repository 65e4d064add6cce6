import {
  check,
  compile,
  defineType,
  ensureInteger,
  ensureString,
  isNumber,
  match,
  parseNumber,
} from "ensurekit";
import { calls, mistaken, refused, show } from "../harness.js";

class Point {}

/** Each case is `[pattern, values that it takes, values that it refuses]`. */
function takes(cases, options) {
  return cases.map(([pattern, good, bad]) => {
    const verdicts = (test) => [good.map(test), bad.map(test)];
    const schema = () => match(pattern, options);
    const expected = [good.map(() => true), bad.map(() => false)];
    return [
      () => [
        verdicts(schema().is),
        verdicts(compile(schema()).is),
        verdicts((value) => check(value, schema()).ok),
      ],
      [expected, expected, expected],
      show(pattern),
    ];
  });
}

function Emitter() {}
Emitter.prototype.emit = () => {};

function Stream() {}
Object.setPrototypeOf(Stream.prototype, Emitter.prototype);

function FunctionPoint(x) {
  this.x = x;
}
// Only its capital letter marks it as a class, and a minifier renames it.
Object.defineProperty(FunctionPoint, "name", { value: "Point" });

function IsEven(value) {
  return value % 2 === 0;
}

export default (realm) => ({
  "match takes": takes([
    [String, ["a"], [1, Object("a"), null]],
    [realm.Number, [1], ["1", NaN]],
    [Boolean, [false], [0]],
    [Date, [new realm.Date(0)], [new Date(NaN), 0]],
    [Array, [[]], [{}]],
    [URL, [new URL("https://example.com")], ["https://example.com"]],
    [Uint8Array, [new Uint8Array(1)], [[]]],
    [RangeError, [new RangeError("a")], [new Error("a")]],
    [Point, [new Point()], [{}]],
    [/^a/g, ["a", "ab"], ["b", ["a"]]],
    [[Number], [[], [1]], [["1"], 1]],
    [{ a: { b: [ensureInteger] } }, [{ a: { b: [1] }, c: 1 }], [{ a: { b: ["1"] } }, {}]],
    [null, [null], [undefined, 0]],
    [0, [0], [false, "0"]],
    [false, [false], [0]],
    [parseNumber, [1], ["1"]],
    [(value) => value.length > 1, ["ab"], ["a", null]],
    [
      function (value) {
        return value === undefined;
      }.bind(null),
      [undefined],
      [1],
    ],
    ["non-empty array", [[1]], [[], "a"]],
    ["positive integer", [1], [0, 1.5, "1"]],
    ["string | number", ["a", 1], [null]],
    ["!nil", [0], [null, undefined]],
    ["not  blank string|null", ["a", null], [" ", undefined]],
    ["!!nil", [null], [0]],
    ["any", [undefined, null, 1], []],
    ["natural number", [0], [-1]],
    ["non-negative natural-number", [0], [-1]],
    ["array like", [{ length: 0 }], [{}]],
    ["constructor", [Point], [() => {}]],
    [{ a: "string | undefined" }, [{}], [{ a: null }]],
  ]),
  "match with the user's words": takes(
    [
      ["even", [2], [1]],
      ["!even short word", [], [2]],
      ["short word | port", ["a", 80], ["abc", "080", 0]],
      ["string", [1], ["a"]],
    ],
    {
      types: {
        even: (value) => value % 2 === 0,
        "short word": ensureString.with({ maxLength: 2 }),
        port: defineType({ name: "a port", is: (value) => value === 80 }),
        string: isNumber,
      },
    },
  ),
  "match reports": [
    [
      () => match({ id: Number, tags: [String] })({ id: "1", tags: [1] }),
      refused("type@id type@tags.0"),
    ],
    [
      () => match("positive integer")(0, { name: "size" }),
      refused("type", "Expected positive integer for size, received 0"),
    ],
    [
      () => match({ a: Number }).with({ unknownKeys: "deny" })({ a: 1, b: 2 }),
      refused("unknown-key@b"),
    ],
    ...calls(match, [
      ["strnig", mistaken(/"strnig" is unknown/)],
      ["toString", mistaken(/"toString" is unknown/)],
      ["", mistaken(/no word/)],
      ["string |", mistaken(/one side/)],
      ["string !", mistaken(/nothing follows "!"/)],
      ["-string", mistaken(/"-"/)],
      [{ a: [] }, mistaken(/^pattern\.a: .*holds 0/)],
      [[String, Number], mistaken(/holds 2/)],
      [{ a: undefined }, mistaken(/^pattern\.a: undefined is not a pattern/)],
      [new Date(0), mistaken(/is not a pattern/)],
      ["a", { types: { a: 1 } }, mistaken(/types\.a/)],
    ]),
    [
      () => {
        const pattern = {};
        pattern.self = pattern;
        return match(pattern);
      },
      mistaken(/cannot contain itself/),
    ],
  ],
  "match takes a class that is written as a function": [
    ...[Emitter, Stream, FunctionPoint].map((Class) => [
      () => [new Class(), 5, {}].map(match(Class).is),
      [true, false, false],
    ]),
    [() => [2, 3].map(match(IsEven).is), [true, false]],
  ],
});
