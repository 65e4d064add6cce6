import * as kit from "ensurekit";
import { assert, ensureUint8Array, isUint8Array, match, typeOf, typesOf } from "ensurekit";
import { calls, refused } from "../harness.js";

export default (realm) => {
  const bytes = new Uint8Array([1, 2, 3, 4]);
  return {
    "uint8-array": [
      ...calls(isUint8Array, [
        [new realm.Uint8Array(1), true],
        [new (class extends Uint8Array {})(1), true],
        ...[new Uint8ClampedArray(1), new Int8Array(1), bytes.buffer, [1]].map((each) => [
          each,
          false,
        ]),
        [bytes, { minLength: 4, maxLength: 4 }, true],
        [bytes, { minLength: 5 }, false],
        [bytes, { maxLength: 3 }, false],
        [new Uint8Array(0), { denyEmpty: true }, false],
      ]),
      [() => ensureUint8Array(bytes) === bytes, true],
      [() => ensureUint8Array(bytes.buffer), refused("type")],
      [
        () => assert(bytes, isUint8Array, { name: "key", minLength: 32 }),
        refused(
          "length",
          "Expected key to be of length 32 or more, received an instance of Uint8Array of length 4",
        ),
      ],
      [
        () => ensureUint8Array(bytes, { maxLength: 1, messages: kit.plainMessages }),
        refused("length", "Must have at most 1 byte"),
      ],
      [
        () => [Uint8Array, "uint8 array"].map((each) => match(each).is(new realm.Uint8Array(1))),
        [true, true],
      ],
      [() => [typeOf(bytes), typesOf(bytes).includes("uint8-array")], ["typed-array", true]],
    ],
  };
};
