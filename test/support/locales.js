/* The locales of the runtime, and what Intl prints in them. */
import { check, parseDate, parseNumber } from "ensurekit";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const SCRIPTS = "Adlm Arab Beng Cyrl Deva Guru Hans Hant Latn Olck Orya Telu Tfng Vaii".split(" ");

const isOwn = (tag) =>
  new Intl.PluralRules(tag).resolvedOptions().locale === tag ||
  new Intl.NumberFormat(tag).resolvedOptions().locale === tag;

/** Intl has no list of its locales, so every language is asked for. */
export function languages() {
  const codes = [...PAIRS, ...PAIRS.flatMap((pair) => LETTERS.map((third) => pair + third))];
  return [...new Set(Intl.DateTimeFormat.supportedLocalesOf(codes))].filter(
    (tag) => !tag.includes("-"),
  );
}

/** A language with each script and region that has data of its own. */
export function variantsOf(language) {
  const regions = [...PAIRS.map((pair) => pair.toUpperCase()), "001", "150", "419"];
  const stems = [language, ...SCRIPTS.map((script) => `${language}-${script}`).filter(isOwn)];
  return stems.flatMap((stem) => [
    stem,
    ...regions.map((region) => `${stem}-${region}`).filter(isOwn),
  ]);
}

const STYLES = ["full", "long", "medium", "short"];
const CLOCK = { hour: "numeric", minute: "numeric", second: "numeric" };

const DATE_STYLES = [
  {},
  ...STYLES.flatMap((dateStyle) => [
    { dateStyle },
    { dateStyle, timeStyle: "medium", hour12: false },
    ...STYLES.map((timeStyle) => ({ dateStyle, timeStyle })),
  ]),
  ...["numeric", "2-digit"].flatMap((year) => [
    { year, month: "2-digit", day: "2-digit" },
    { year, month: "numeric", day: "numeric", ...CLOCK, hour12: false },
    { year, month: "short", day: "numeric" },
    { year, month: "short", day: "2-digit", weekday: "short", ...CLOCK },
    { year, month: "long", day: "numeric", ...CLOCK, hour12: true },
  ]),
];

const TIMES = [
  "2024-03-05T15:04:05Z",
  "2011-11-10T00:30:09Z",
  "1999-07-23T12:00:00Z",
  "2031-01-02T09:08:07Z",
];

/** Each date that is printed, with what is made of it: "read", "misread", or the refusal's cause. */
export function* dateTrips(locale, timeZone = "UTC") {
  for (const style of DATE_STYLES) {
    const hasTime = style.timeStyle || style.hour;
    const zone = hasTime ? timeZone : "UTC";
    const format = new Intl.DateTimeFormat(locale, { ...style, timeZone: zone });
    const unit = hasTime ? (style.timeStyle === "short" ? 60_000 : 1000) : 86_400_000;
    for (const time of TIMES) {
      const expected = Math.floor(Date.parse(time) / unit) * unit;
      const text = format.format(expected);
      const result = check(text, parseDate, { locale, timeZone: zone, twoDigitYearsFrom: 1950 });
      yield {
        text,
        style: { ...style, timeZone: zone },
        time: expected,
        verdict: verdictOf(result, +result.value === expected),
      };
    }
  }
}

export function* numberTrips(locale) {
  for (const style of [
    {},
    { useGrouping: false },
    { minimumFractionDigits: 3 },
    { notation: "scientific", maximumFractionDigits: 12 },
  ]) {
    const format = new Intl.NumberFormat(locale, style);
    for (const number of [0, 0.5, -1.234, 1234, -12345.678, 1234567, 123456789.125]) {
      const text = format.format(number);
      const result = check(text, parseNumber, { locale });
      yield { text, style, verdict: verdictOf(result, result.value === number) };
    }
  }
}

function verdictOf({ ok, issues }, isRight) {
  if (ok) return isRight ? "read" : "misread";
  return / is not a (?:date|number): (.*)/.exec(issues[0].message)?.[1] ?? "no cause";
}
