import { ensureNumber, ensureObject, ensurePlainObject } from "ensurekit";
import { refused } from "../harness.js";

export default () => ({
  "allowedKeys and ensurePropertyValue": [
    [
      () => ensurePlainObject({ a: 1, b: 2, c: 3 }, { allowedKeys: ["a"] }),
      refused("unknown-key@b unknown-key@c"),
    ],
    [
      () => ensurePlainObject({ a: 1, z: 2 }, { allowedKeys: Array.from("abcdefghijklmnopqrst") }),
      refused("unknown-key@z"),
    ],
    [
      () => ensurePlainObject({ "a\nb": 1 }, { allowedKeys: [] }),
      refused("unknown-key@a\nb", /unexpected: a\\nb$/),
    ],
    [
      () => ensurePlainObject(Object.freeze({ a: "1" }), { ensurePropertyValue: ensureNumber }),
      { a: 1 },
    ],
    [
      () => ensurePlainObject({ a: "x", b: null }, { ensurePropertyValue: ensureNumber }),
      refused("type@a missing@b"),
    ],
    [
      () =>
        ensurePlainObject(JSON.parse('{"__proto__":{"a":1}}'), {
          ensurePropertyValue: ensureObject,
        }),
      JSON.parse('{"__proto__":{"a":1}}'),
    ],
  ],
});
