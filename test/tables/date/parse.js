import { parseDate } from "ensurekit";
import { calls, reads, refused } from "../harness.js";

export default () => ({
  "-00:00 before a zone in brackets is read like Z": [
    ...reads(parseDate, new Date("2022-07-08T00:14:07Z"), [
      "2022-07-08T00:14:07-00:00[Europe/London]",
      "2022-07-08T00:14:07-00[Europe/London]",
    ]),
    [() => parseDate("2022-07-08T00:14:07+00:00[Europe/London]"), refused("ambiguous")],
  ],

  "the advice for another calendar gives a tag that works": [
    ["th", /end the locale option with -u-ca-gregory$/, "th-u-ca-gregory"],
    ["th-u-nu-latn", /to th-u-ca-gregory-nu-latn$/, "th-u-ca-gregory-nu-latn"],
    ["en-GB-u-ca-islamic-civil", /to en-GB-u-ca-gregory$/, "en-GB-u-ca-gregory"],
    ["th-x-shop", /to th-u-ca-gregory-x-shop$/, "th-u-ca-gregory-x-shop"],
  ].flatMap(([locale, advice, advised]) =>
    calls(parseDate, [
      ["5/3/2024", { locale }, refused("ambiguous", advice)],
      ["5/3/2024", { locale: advised }, new Date("2024-03-05")],
    ]),
  ),
});
