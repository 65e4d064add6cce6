import {
  arrayOf,
  ensureInteger,
  ensureNumber,
  ensureString,
  ensureValue,
  parseJson,
  shape,
} from "ensurekit";
import { calls, leaks, refused, SECRET } from "../harness.js";

export default () => ({
  parseJson: [
    ...calls(parseJson(shape({ ids: arrayOf(ensureInteger) })), [
      ['\ufeff{"ids":[1]}', { ids: [1] }],
      [{ ids: ["1"] }, { ids: [1] }],
      ['{"ids":[1,"a"]}', refused("type@ids.1", "ids[1]: a is not an integer")],
      ['{"ids":', refused("type", '{"ids": is not valid JSON')],
      [
        '{"ids":',
        { name: "IDS" },
        refused("type", 'Expected IDS to be valid JSON, received {"ids":'),
      ],
      ['{"ids":', { fallback: 0 }, 0],
      ['{"ids":[9007199254740993]}', refused("range")],
      ['{"ids":[],"a":"\\"9007199254740993","b":0.12345678901234567890}', { ids: [] }],
      ["null", refused("missing")],
    ]),
    [() => parseJson(ensureNumber.with({ default: 1 }))(" "), 1],
    [() => [[1], "[1]"].map(parseJson(arrayOf(ensureNumber)).is), [true, false]],
    [() => leaks(() => parseJson(ensureValue)(`{${SECRET}`, { redact: true })), false],
    [
      () =>
        leaks(() =>
          parseJson(shape({ pw: ensureString.with({ redact: true }) }))(`{"pw":${SECRET}`),
        ),
      false,
    ],
  ],
});
