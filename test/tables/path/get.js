import { getPath, hasPath } from "ensurekit";
import { calls, mistaken } from "../harness.js";

const DATA = {
  a: [{ b: 0, c: undefined }],
  "d.e": { '"': 1 },
  text: "ab",
  get broken() {
    throw new Error("a");
  },
};

export default () => ({
  paths: [
    ...calls(
      (path, options) => [getPath(DATA, path, options), hasPath(DATA, path, options)],
      [
        ["a[0].b", [0, true]],
        ["a.0.b", [0, true]],
        [
          ["a", 0, "b"],
          [0, true],
        ],
        ["a[0].c", [undefined, true]],
        ["a[0].c.d", [undefined, false]],
        ["a[1].b", [undefined, false]],
        ['["d.e"]["\\""]', [1, true]],
        ["['d.e']['\"']", [1, true]],
        ["text.length", [2, true]],
        ["broken.a", [undefined, false]],
        ["a.push.name", ["push", true]],
        ["a.push.name", { own: true }, [undefined, false]],
        ...[
          "__proto__",
          "constructor.name",
          "a.constructor.prototype",
          '["__proto__"].toString',
        ].map((path) => [path, [undefined, false]]),
        [
          ["constructor", "name"],
          ["Object", true],
        ],
      ],
    ),
    [() => getPath(JSON.parse('{"__proto__":{"constructor":1}}'), "__proto__.constructor"), 1],
    [
      () => [getPath(Object.create(Map), "prototype"), getPath(Map, "prototype") === Map.prototype],
      [undefined, true],
    ],
    [() => [getPath(5, []), hasPath(null, []), hasPath(null, "a")], [5, true, false]],
    ...[getPath, hasPath].flatMap((action) =>
      calls(
        (path) => action(null, path),
        [
          ["", /empty key at index 0/],
          ["a..b", /empty key at index 2/],
          ["a.", /empty key/],
          ["a[0", /unclosed "\["/],
          ["a[]", /empty brackets/],
          ["a[b]", /neither an index/],
          ['a["b]', /unclosed quote/],
          ["a]", /closes nothing/],
          ["a[0]b", /missing "\."/],
          [5, /path must be/],
          [[{}], /path must be/],
        ].map(([path, message]) => [path, mistaken(message)]),
      ),
    ),
  ],
});
