import assert from "node:assert/strict";
import { test } from "node:test";
import {
  check,
  coerceDate,
  ensureValue,
  isArray,
  isBigInt,
  isBoolean,
  isDate,
  isFinite,
  isNaturalNumber,
  isSafeInteger,
  isString,
  isUrl,
  isValue,
  parseArray,
  parseBigInt,
  parseBoolean,
  parseByteSize,
  parseDate,
  parseDuration,
  parseInteger,
  parseJson,
  parseNaturalNumber,
  parseNumber,
  parseOneOf,
  parseString,
  parseUrl,
} from "ensurekit";
import fc from "fast-check";
import { textOf } from "./support/arbitraries.js";
import { runNode } from "./support/child.js";
import { runs } from "./support/outcome.js";

const LOCALES =
  "en-US en-GB en-IN de de-CH de-AT fr fr-CA es it pt-BR nl sv fi da pl cs hu ru uk tr el he ar-EG hi bn mr ja ko zh zh-TW vi id".split(
    " ",
  );
const ZONES = [
  "UTC",
  "Europe/Berlin",
  "America/St_Johns",
  "Asia/Kathmandu",
  "Australia/Lord_Howe",
  "America/Sao_Paulo",
];
const DAY = 86_400_000;

const locales = fc.constantFrom(...LOCALES);
const decimals = fc
  .tuple(
    fc.oneof(fc.integer({ min: -2e6, max: 2e6 }), fc.integer({ min: -1e14, max: 1e14 })),
    fc.nat(6),
  )
  .map(([digits, places]) => digits / 10 ** places);
const times = fc.integer({ min: -2e9, max: 4e9 }).map((seconds) => seconds * 1000);

const formats = new Map();
function format(Format, locale, options, value) {
  const key = JSON.stringify([Format.name, locale, options]);
  if (!formats.has(key)) formats.set(key, new Format(locale, options));
  return formats.get(key).format(value);
}

test("numbers that Intl writes are read back", () => {
  fc.assert(
    fc.property(locales, decimals, fc.boolean(), (locale, number, useGrouping) => {
      const text = format(
        Intl.NumberFormat,
        locale,
        { maximumFractionDigits: 6, useGrouping },
        number,
      );
      assert.equal(parseNumber(text, { locale }), number, text);
      const alone = check(text, parseNumber);
      const pointAsDecimal =
        /^\D*\p{Nd}{1,3}\.\p{Nd}{3}$/u.test(text) && alone.value === number / 1000;
      assert.ok(!alone.ok || alone.value === number || pointAsDecimal, text);
    }),
    runs(3000),
  );
});

test("whole numbers that Intl writes are read back, and never misread", () => {
  fc.assert(
    fc.property(
      locales,
      fc.oneof(fc.bigInt(), fc.integer({ min: -2e6, max: 2e6 }).map(BigInt)),
      (locale, whole) => {
        const text = format(Intl.NumberFormat, locale, {}, whole);
        assert.equal(parseBigInt(text, { locale }), whole, text);
        assert.equal(parseBigInt(text, { fallback: whole }), whole, text);
        assert.equal(BigInt(parseInteger(text, { fallback: whole })), whole, text);
      },
    ),
    runs(1500),
  );
});

test("a number's own text is read as Number reads it", () => {
  const number = fc.double({ min: -(2 ** 53 - 1), max: 2 ** 53 - 1, noNaN: true });
  const texts = fc.oneof(
    number.map(String),
    number.map((each) => each.toExponential()),
    fc.stringMatching(/^-?\d{1,14}(\.\d{1,20})?$/),
  );
  fc.assert(
    fc.property(texts, (text) => assert.equal(parseNumber(text), Number(text))),
    runs(3000),
  );
});

const DATE_STYLES = [
  {},
  { year: "numeric", month: "2-digit", day: "2-digit" },
  { dateStyle: "medium" },
  { dateStyle: "long" },
  { dateStyle: "full" },
  { weekday: "short", year: "numeric", month: "short", day: "numeric" },
  { dateStyle: "medium", timeStyle: "medium" },
  { dateStyle: "long", timeStyle: "short" },
  { dateStyle: "full", timeStyle: "medium" },
  {
    year: "numeric",
    month: "numeric",
    day: "numeric",
    hour: "numeric",
    minute: "numeric",
    second: "numeric",
  },
];

test("dates that Intl writes are read back, and never misread", () => {
  fc.assert(
    fc.property(locales, fc.constantFrom(...DATE_STYLES), times, (locale, style, time) => {
      const unit =
        style.timeStyle === "short" ? 60_000 : style.timeStyle || style.second ? 1000 : DAY;
      const date = new Date(Math.floor(time / unit) * unit);
      const text = format(Intl.DateTimeFormat, locale, { ...style, timeZone: "UTC" }, date);
      assert.deepEqual(parseDate(text, { locale }), date, text);
      assert.deepEqual(parseDate(text, { fallback: date }), date, text);
    }),
    runs(4000),
  );
});

test("the texts of a date are read back", () => {
  fc.assert(
    fc.property(fc.date({ noInvalidDate: true }), times, (date, time) => {
      assert.deepEqual(
        [parseDate(date.toISOString()), coerceDate(date.toISOString())],
        [date, date],
      );
      for (const text of [new Date(time).toUTCString(), new Date(time).toISOString()])
        assert.equal(+parseDate(text), time);
    }),
    runs(1000),
  );
});

test("a zone's wall time is read back, or is one of the two that it could be", () => {
  // Half of the times lie around the hours in which clocks are put back.
  const nearChange = fc
    .tuple(
      fc.constantFrom("2024-10-27T01:00Z", "2024-11-03T04:30Z", "2024-04-06T15:00Z"),
      fc.integer({ min: -7200, max: 7200 }),
    )
    .map(([change, seconds]) => +new Date(change) + seconds * 1000);
  fc.assert(
    fc.property(fc.constantFrom(...ZONES), fc.oneof(times, nearChange), (timeZone, time) => {
      const text = format(
        Intl.DateTimeFormat,
        "sv",
        { dateStyle: "short", timeStyle: "medium", timeZone },
        time,
      );
      const result = check(text, parseDate, { timeZone });
      const choices = ["earlier", "later"].map(
        (disambiguation) => +parseDate(text, { timeZone, disambiguation }),
      );
      assert.ok(choices.includes(time), text);
      assert.equal(result.ok, choices[0] === choices[1], text);
    }),
    runs(1500),
  );
});

const NUMBER_PIECES = [..."0123456789.,' _-+eE\u00a0\u2212\u066b\u066c٣３", "000", "234", "e9"];
const DATE_PIECES = [
  ..."/-.,:+ ()TZW",
  "2024",
  "03",
  "5",
  "12",
  "31",
  "00",
  "24",
  "10:30",
  "Mar",
  "März",
  "tue",
  "PM",
  "a.m.",
  "GMT",
  "EST",
  "年",
  "h",
  "٣",
];

const OTHER_PIECES = [
  ...'1590.,:/@[]{}()"$ -PTHMsmkBi',
  "https://",
  "a.example",
  "e3",
  "ms",
  "and",
];

test("durations and sizes are read back as they were put together", () => {
  fc.assert(
    fc.property(fc.nat(999), fc.nat(59), fc.nat(59_999), (hours, minutes, milliseconds) => {
      const seconds = milliseconds / 1000;
      const total = (hours * 60 + minutes) * 60_000 + milliseconds;
      for (const text of [
        `${hours}h${minutes}m${seconds}s`,
        `PT${hours}H${minutes}M${seconds}S`,
        `${hours} hours, ${minutes} min and ${milliseconds} ms`,
      ])
        assert.equal(parseDuration(text), total, text);
      assert.equal(parseByteSize(`${seconds} MB`), milliseconds * 1000);
      assert.equal(parseByteSize(`${hours / 4}Gi`), hours * 2 ** 28);
    }),
    runs(1000),
  );
});

test("arbitrary text gives a value of the type, or issues", () => {
  const parsers = [
    [parseNumber, isFinite],
    [parseInteger, isSafeInteger],
    [parseNaturalNumber, isNaturalNumber],
    [parseBigInt, isBigInt],
    [parseBoolean, isBoolean],
    [parseDate, isDate],
    [parseUrl, isUrl],
    [parseString, isString],
    [parseArray, isArray],
    [parseNumber.with({ unit: "$" }), isFinite],
    [parseUrl.with({ keepText: true }), isString],
    [parseDuration, isFinite],
    [parseByteSize, isNaturalNumber],
    [parseOneOf(["e", 0]), (value) => value === "e" || value === 0],
    [parseJson(ensureValue), isValue],
  ];
  const texts = fc.oneof(
    fc.string({ unit: "binary" }),
    textOf(NUMBER_PIECES),
    textOf(DATE_PIECES),
    textOf(OTHER_PIECES),
  );
  fc.assert(
    fc.property(
      texts,
      fc.option(locales),
      fc.option(fc.constantFrom(...ZONES)),
      (text, locale, timeZone) => {
        for (const [parse, is] of parsers) {
          const result = check(text, parse, { locale, timeZone });
          assert.ok(result.ok ? is(result.value) : result.issues.length === 1);
        }
      },
    ),
    runs(4000),
  );
});

test("the number parsers agree, and keep every digit", () => {
  fc.assert(
    fc.property(textOf(NUMBER_PIECES, 8), fc.option(locales), (text, locale) => {
      const [number, integer, whole] = [parseNumber, parseInteger, parseBigInt].map((parse) =>
        check(text, parse, { locale }),
      );
      if (integer.ok)
        assert.deepEqual([number.value + 0, whole.value], [integer.value, BigInt(integer.value)]);
      if (number.ok && /^[^eE٣３]*$/.test(text)) {
        const digits = (each) => each.replace(/e.*|\D/g, "").replace(/^0+|0+$/g, "");
        if (digits(text).length <= 15)
          assert.equal(digits(number.value.toExponential()), digits(text));
      }
    }),
    runs(4000),
  );
});

test("results do not depend on the machine's zone or language", () => {
  const code = `
    import { failuresOf } from "./test/tables/harness.js";
    import { TABLES_BY_PATH } from "./test/tables/index.js";
    const parsers = Object.keys(TABLES_BY_PATH).filter((path) => /parse(?!-form)/.test(path));
    const rows = parsers.flatMap((path) => Object.values(TABLES_BY_PATH[path](globalThis)).flat());
    const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
    console.log(JSON.stringify([locale, timeZone, ...failuresOf(rows)]));`;
  for (const [locale, TZ] of [
    ["de-DE", "Pacific/Kiritimati"],
    ["tr-TR", "America/St_Johns"],
    ["ar-EG", "Africa/Cairo"],
    ["th-TH", "Pacific/Pago_Pago"],
  ]) {
    const LANG = `${locale.replace("-", "_")}.UTF-8`;
    const output = runNode(["--input-type=module", "-e", code], {
      env: { TZ, LANG, LC_ALL: LANG },
    });
    assert.deepEqual(JSON.parse(output), [locale, TZ]);
  }
});
