import {
  coerceArrayLength,
  coerceBigInt,
  coerceInteger,
  coerceNaturalNumber,
  coerceNumber,
  coerceSafeInteger,
  coerceTimeValue,
} from "ensurekit";
import { calls } from "../harness.js";

export default () => ({
  "coerce to a number": [
    ...calls(coerceNumber, [
      ["12.5", 12.5],
      ["", 0],
      [true, 1],
      [[7], 7],
      [12n, 12],
      [Object(12n), 12],
      [2n ** 53n, null],
      ["a", null],
      [NaN, null],
      [null, null],
    ]),
    ...calls(coerceInteger, [
      ["12.95", 12],
      [-0.5, 0],
      [-0, 0],
      ["-0", 0],
      [-1.5, -1],
      [Infinity, null],
      [12n, 12],
    ]),
    ...[coerceSafeInteger, coerceNaturalNumber, coerceArrayLength, coerceTimeValue].map(
      (coerce) => [() => coerce(-0.5), 0],
    ),
    ...calls(coerceBigInt, [
      ["12", 12n],
      [12, 12n],
      [true, 1n],
      [1.5, null],
      ["1.5", null],
    ]),
  ],
});
