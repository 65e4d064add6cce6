import {
  ensureBigInt,
  ensureDate,
  ensureInteger,
  ensureNumber,
  ensureString,
  toShortString,
} from "ensurekit";
import { calls, refused } from "../harness.js";

function nested(depth) {
  return depth ? Array(2).fill(nested(depth - 1)) : [1];
}

export default (realm) => ({
  "a value in a message": [
    ...calls(toShortString, [
      ["", '""'],
      [[], "[]"],
      [[[]], "[…]"],
      ["a\n\t\0\x1b\x7f\x85\u2028\u202e", "a\\n\\t\\u0000\\u001b\\u007f\\u0085\\u2028\\u202e"],
      ["a".repeat(100), "a".repeat(100)],
      ["a".repeat(101), `${"a".repeat(99)}…`],
      [[1, [2, null]], "1,2,"],
      [new realm.Array(1, 2), "1,2"],
      [Symbol("a"), "Symbol(a)"],
      ...[{ toString: () => 5 }, { toString: () => undefined }, Object.create(null)].map(
        (value) => [value, "<Non-coercible to string value>"],
      ),
    ]),
    [() => toShortString("\n".repeat(99)).length, 100],
    [() => toShortString(nested(64)), `${"1,".repeat(49)}1…`],
    [() => toShortString(new Uint8Array(10_000_000)), `${"0,".repeat(49)}0…`],
    [() => toShortString(1n << 10_000_000n), "<Non-coercible to string value>"],
    ...[ensureString, ensureNumber, ensureInteger, ensureBigInt, ensureDate].map((action) => [
      () => action(nested(64)),
      refused("type", /^1,1,1/),
    ]),
    [
      () => {
        const read = [];
        toShortString(
          new Proxy(Object.assign([], { length: 10_000_000 }), {
            get: (target, key) => (read.push(key), target[key]),
          }),
        );
        return read.length < 300;
      },
      true,
    ],
  ],
});
