/* Random text for each parser, made of the parts that people write, and options to read it under. */
import fc from "fast-check";

/** Text of one choice from each list. The choices in a list are separated by bars. */
const joined = (...lists) =>
  fc
    .tuple(...lists.map((list) => fc.constantFrom(...list.split("|"))))
    .map((parts) => parts.join(""));

const under = (texts, ...options) => fc.tuple(texts, fc.constantFrom(undefined, ...options));
const locales = (...tags) => tags.map((locale) => ({ locale }));

const numbers = joined(
  "|||-|$|(",
  "0|1|12|1,234|1.234|1 234|9007199254740993",
  "||.5|,5",
  "|||E5|e21| kg|)|\uFFFD",
);

const days = fc.oneof(
  joined("2024|1996", "-03-05|/3/5|:03:05|年3月5日|年3月5号|-W10-2"),
  joined(
    "|||Tue, |le |am ",
    "5|05|25|1°|1er",
    ".03.|/03/| March | Marc | de marzo del | fév. | марта |. März ",
    "2024|24|'96",
    "||| r.| года| г.",
  ),
  joined("March |Mar. |Sept |Ju ", "5, |5th ", "2024|'96"),
);
const times = joined(
  " |T|, | à | at ",
  "15:04|15:04:05|3:04 PM|15.30 Uhr|15h|15h30|午後3時|24:00",
  "|||Z|+01:00| CET|[CST]|[UTC]|[Europe/Berlin]| (CST)",
);

/** By the name of the parser, an arbitrary of `[text, options]`. */
export const TEXTS = {
  parseNumber: under(numbers, ...locales("en", "de", "fr"), { unit: "$" }),
  parseInteger: under(numbers, ...locales("en", "de")),
  parseDate: under(
    fc.oneof(
      days,
      fc.tuple(days, times).map((parts) => parts.join("")),
    ),
    ...locales("en-GB", "de", "es", "fr", "pl", "ru", "ja", "zh"),
    { twoDigitYearsFrom: 1950 },
    { timeZone: "America/Chicago" },
  ),
  parseDuration: under(
    joined(
      "|||-|P|PT|1 day, |1 day |1.",
      "0|00|30|1.5|.|0:00:01|00:00:01|1:30",
      "|||s| sec.|m|M|h 30m|H|D|Y1D",
    ),
    { unit: "s" },
  ),
  parseByteSize: under(
    joined("0|512|1.5", "| ", "|b|k|K|m|M|g|t|mb|MB|Mi|MiB"),
    { binary: true },
    { binary: false },
    { unit: "m" },
  ),
  parseUrl: under(
    joined(
      "https://|postgres://|mongodb://|file:|file://|mailto:",
      "||ada@|app:secret@|app:p@ss#1@|app:/aB=@",
      "db|a.example:80|h1:1,h2:2|./dev.db|",
      "|/app|/@ada|?to=a@b",
    ),
    ...[{}, { keepText: true }].map((more) => ({
      protocols: ["postgres:", "mongodb:", "file:", "mailto:"],
      ...more,
    })),
  ),
  parseArray: under(joined("|[", 'a|"a"|1', "|,b|, 2|,,", "|]"), { dropBlank: true }),
};
