import * as kit from "ensurekit";
import { allOf, assert, isInteger, isPositive, isString } from "ensurekit";
import { calls, mistaken, refused } from "../harness.js";

export default () => ({
  "assert with allOf": [
    ...calls(assert, [
      [1, allOf(isInteger, isPositive), undefined],
      [
        -1,
        allOf(isInteger, isPositive),
        { name: "n" },
        refused("type", "Expected a positive number for n, received -1"),
      ],
      ["1", allOf(isInteger, isPositive), refused("type", "1 is not an integer: it is a string")],
      ["x", allOf(isString, allOf(kit.isEmail)), refused("pattern", "x is not a valid email")],
      [-1, allOf(isPositive), "%v will not do", refused("type", "-1 will not do")],
      [null, allOf(isInteger), { isOptional: true }, undefined],
      [1, allOf(isInteger), { min: 2 }, undefined],
      [1, allOf((value) => value.a.b), refused("type", "1 is not a valid value")],
      [1, allOf(async () => true), mistaken(/synchronous/)],
    ]),
  ],
});
