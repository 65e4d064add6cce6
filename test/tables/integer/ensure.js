import * as kit from "ensurekit";
import { arrayOf, check, compile, ensureString } from "ensurekit";
import { calls, plainAndCompiled, refused } from "../harness.js";

const INTEGERS = ["Integer", "SafeInteger", "NaturalNumber"];

function rowsFor(prepare) {
  const faults = (item, values) =>
    check(values, prepare(arrayOf(item))).issues?.map(({ code, path }) => `${code}@${path}`);
  return {
    allowInfinity: INTEGERS.flatMap((type) => {
      const item = kit[`ensure${type}`].with({ allowInfinity: true });
      return [
        [() => faults(item, [Infinity, 1, -Infinity]), ["type@2"]],
        [
          () => [Infinity, "Infinity"].map((each) => prepare(arrayOf(item)).is([each])),
          [true, false],
        ],
        [() => prepare(kit.union(item, ensureString))(Infinity), Infinity],
      ];
    }),
  };
}

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
  allowInfinity: INTEGERS.flatMap((type) => [
    ...calls(
      (value, options) => kit[`ensure${type}`](value, { allowInfinity: true, ...options }),
      [
        [Infinity, { min: 1 }, Infinity],
        ["Infinity", {}, Infinity],
        ["Infinity", { strict: true }, refused("type")],
        ["1e999", {}, refused("type")],
        [-Infinity, {}, refused("type")],
        [Infinity, { max: 10 }, refused("range")],
        [Infinity, { allowInfinity: false }, refused("type")],
      ],
    ),
    [
      () =>
        [Infinity, -Infinity, 1.5, 1].map((value) =>
          kit[`is${type}`](value, { allowInfinity: true }),
        ),
      [true, false, false, true],
    ],
  ]),
});
