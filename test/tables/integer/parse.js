import * as kit from "ensurekit";
import { parseBigInt, parseInteger, parseNaturalNumber } from "ensurekit";
import { LOCALE, WRONG } from "../fixtures.js";
import { calls, reads, refused } from "../harness.js";

export default () => ({
  "allowInfinity in a parser": [kit.parseInteger, kit.parseNaturalNumber].flatMap((parse) =>
    calls(parse.with({ allowInfinity: true }), [
      [Infinity, Infinity],
      [Infinity, { strict: true }, Infinity],
      [" Infinity ", Infinity],
      ["Infinity", { strict: true }, refused("type")],
      ["1e999", refused("range")],
      [-Infinity, refused("type")],
      [Infinity, { max: 10 }, refused("range")],
      ...[Infinity, "Infinity"].map((value) => [value, { allowInfinity: false }, refused("type")]),
    ]),
  ),
  "whole numbers": [
    [parseInteger, Number],
    [parseNaturalNumber, Number],
    [parseBigInt, BigInt],
  ].flatMap(([action, as]) => [
    ...reads(action, as(1000), [
      "1000",
      "+1000",
      "1000.0",
      "1000,00",
      "1e3",
      "1.0e3",
      "1.000e3",
      "10000e-1",
      "1 000",
      "1,000.00",
      "１０００",
      1000,
    ]),
    ...reads(action, as(0), ["0", "-0", "0.0", "0e999999999", -0]),
    ...reads(action, LOCALE, ["1,234", "1.000", "1.234"]),
    ...reads(action, refused("type", /fraction/), [
      "12.5",
      "12,5",
      "0.5",
      "1e-1",
      "1.0000000000000000001",
      "9007199254740990.5",
      "1e-999999999",
      12.5,
    ]),
    ...reads(action, WRONG, ["12px", "0x10", true, [1], Infinity]),
    [() => action("1.000", { locale: "de" }), as(1000)],
    [() => action("1.000", { locale: "en" }), as(1)],
    [() => action(" ", { default: 5 }), 5],
    [() => action("", { isOptional: true }), null],
    [() => action("1", { strict: true }), WRONG],
  ]),
  "the edges of each whole number type": [
    ...reads(parseInteger, refused("range", /big-int/), [
      "9007199254740992",
      "1e16",
      "1e999999999",
    ]),
    ...reads(parseNaturalNumber, WRONG, ["-1", -1]),
    [() => parseBigInt("−9,007,199,254,740,993"), -9007199254740993n],
    [() => parseBigInt(2 ** 53), refused("range")],
    [() => parseBigInt("1e9999"), 10n ** 9999n],
    ...reads(parseBigInt, refused("limit"), ["1e10000", "1e999999999", "1".repeat(10_001)]),
  ],
});
