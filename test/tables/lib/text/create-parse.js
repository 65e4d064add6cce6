import {
  ensureValue,
  parseArray,
  parseBoolean,
  parseByteSize,
  parseDate,
  parseDuration,
  parseJson,
  parseNumber,
  parseOneOf,
  parseString,
  parseUrl,
} from "ensurekit";
import { calls, refused } from "../../harness.js";

export default () => ({
  "blank text is missing": [
    parseString,
    parseNumber,
    parseBoolean,
    parseDate,
    parseUrl,
    parseArray,
    parseDuration,
    parseByteSize,
    parseOneOf(["a"]),
    parseJson(ensureValue),
  ].flatMap((action) =>
    calls(action, [
      ["", refused("missing")],
      ["\u00a0\t", { default: 1 }, 1],
      ["\ufeff", { isOptional: true }, null],
      [" ", { makeDefault: () => 2 }, 2],
    ]),
  ),
  "text in the wrong encoding names that cause": [
    [() => parseNumber("9,50 \ufffd", { locale: "de", unit: "€" }), refused("type", /encoding/)],
    [() => parseDate("5. M\ufffdrz 2024", { locale: "de" }), refused("type", /encoding/)],
    [() => parseDuration("5 \ufffds"), refused("type", /encoding/)],
  ],
});
