/* How a locale writes dates, learned from those that `Intl` writes in it. */
import { cached } from "../cache.js";
import { fold } from "../fold.js";
import { isFault } from "../is-fault.js";
import { clocksOf } from "./clock.js";
import { DAY, dayNumber, HOUR, MINUTE, weekdayOf } from "./moment.js";
import { layoutOf, tokenize } from "./tokens.js";
import { commonWords, type Field, normalize, Vocabulary } from "./words.js";

export interface DateLanguage {
  readonly locale: string;
  readonly words: Vocabulary;
  /** The locale's own ways to write a time, where it has no colon. */
  readonly clocks: readonly RegExp[];
  /** How many fields its times have that are on a 12-hour clock and do not say which half. */
  readonly bareHalfDays: readonly number[];
  /** The order of the fields in a numeric date, such as "dmy", where the locale has just one. */
  readonly order: string | undefined;
  /** For each layout that the locale writes, the orders that it has in it. */
  readonly layouts: ReadonlyMap<string, readonly string[]>;
  /** Whether some layout has the year first, and whether one then has the day. */
  readonly hasYearFirst: boolean;
  readonly hasYearDayMonth: boolean;
  /** What the locale's calendar calls the year 2024, where that is not the Gregorian one. */
  readonly otherYear: number | undefined;
}

type Style = Intl.DateTimeFormatOptions;
type Parts = Intl.DateTimeFormatPart[];
type PartsOf = (style: Style) => (time: number) => Parts;

const STYLES = ["full", "long", "medium", "short"] as const;

const FIELDS: Readonly<Record<string, Field | undefined>> = {
  day: "d",
  month: "m",
  year: "y",
  weekday: "w",
  hour: "t",
  minute: "t",
  second: "t",
  dayPeriod: "t",
  timeZoneName: "t",
};

/** What people put before a day and after a time, and `Intl` does not. */
const SPOKEN: Readonly<
  Record<string, readonly [beforeDay: string, afterTime: string] | undefined>
> = {
  de: ["am den der", "uhr"],
  es: ["el", "h horas"],
  fr: ["le", ""],
  it: ["il", ""],
  nl: ["op", "uur"],
  pt: ["em", "h horas"],
  sv: ["den", ""],
  da: ["den", ""],
};

/** 25 November 2033, 15:47:58: no two fields have the same digits. */
const SAMPLE = 2_016_546_478_000;

/** 01:01:01, which shows the fields that have no leading zero. */
const EARLY = 3_661_000;

function dateStyles(): Style[] {
  const styles: Style[] = [{}, ...STYLES.map((dateStyle) => ({ dateStyle }))];
  for (const year of ["numeric", "2-digit"] as const) {
    styles.push({ year, month: "2-digit", day: "2-digit" });
    for (const month of ["numeric", "short", "long"] as const) {
      styles.push(
        { year, month, day: "numeric" },
        { year, month, day: "numeric", weekday: month === "long" ? "long" : "short" },
      );
    }
  }
  return styles;
}

function timeStyles(): Style[] {
  const styles: Style[] = STYLES.map((timeStyle) => ({ timeStyle }));
  styles.push(
    { hour: "numeric", minute: "numeric" },
    { hour: "numeric", minute: "numeric", second: "numeric" },
  );
  return styles.flatMap((style) => [
    style,
    { ...style, hour12: false },
    { ...style, hour12: true },
  ]);
}

function orderOf(parts: Parts): string {
  return parts
    .map(({ type }) => FIELDS[type])
    .join("")
    .replace(/[wt]/g, "");
}

function withoutAccents(word: string): string {
  return word
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC");
}

function learnLinks(words: Vocabulary, parts: Parts): void {
  const fields = parts.map(({ type }) => FIELDS[type] ?? "");
  for (const [index, { value }] of parts.entries()) {
    const text = normalize(value);
    // "3月" is a number and a link.
    const isMark = /[dmy]/.test(fields[index]!) && /^\d/.test(text);
    if (fields[index] && !isMark) continue;
    const after = fields.slice(0, index + 1).findLast(Boolean) ?? "";
    const before = fields.slice(index + 1).find(Boolean) ?? "";
    for (const word of text.split(/[\d ,./()[\]-]+/))
      if (after !== "t" || before !== "t" || word !== ":")
        words.add(word, { role: "link", after, before });
  }
}

function learnNames(words: Vocabulary, partsOf: PartsOf): void {
  const styles: Style[] = STYLES.map((dateStyle) => ({ dateStyle }));
  for (const month of ["long", "short"] as const) {
    const date = { year: "numeric", month, day: "numeric" } as const;
    styles.push({ month }, date, { ...date, weekday: month });
  }
  for (const format of styles.map(partsOf)) {
    for (let month = 1; month <= 12; month++) {
      // The fifth of each month of 2024 falls on every day of the week.
      const days = dayNumber(2024, month, 5);
      const parts = format(days * DAY);
      learnLinks(words, parts);
      for (const [index, { type, value }] of parts.entries()) {
        const word = normalize(value);
        // In Basque and Mongolian, an ending is joined to the month.
        const ending = /^\p{L}*/u.exec(parts[index + 1]?.value ?? "")![0];
        if (type === "month" && !/^\d/.test(word)) {
          words.add(word, { role: "month", month });
          if (/\p{Ll}/u.test(ending))
            words.add(normalize(value + ending), { role: "month", month });
        }
        if (type === "weekday") words.add(word, { role: "weekday", weekday: weekdayOf(days) });
      }
    }
  }
}

function learnPeriods(words: Vocabulary, formats: ((time: number) => Parts)[]): void {
  const periods = new Map<string, Set<number>>();
  for (const format of formats) {
    if (!format(SAMPLE).some(({ type }) => type === "dayPeriod")) continue;
    for (let hour = 0; hour < 24; hour++) {
      // Some locales have a word for the stroke of noon.
      for (const time of hour % 12 ? [hour * HOUR] : [hour * HOUR, hour * HOUR + MINUTE]) {
        const word = normalize(format(time).find(({ type }) => type === "dayPeriod")!.value);
        periods.set(word, (periods.get(word) ?? new Set<number>()).add(hour));
      }
    }
  }
  for (const [word, hours] of periods) {
    // Whether these two may lead is a matter of the locale.
    if (!/^[ap]m$/.test(word)) words.add(word, { role: "period", hours: [...hours], leads: true });
  }
}

/** Adds the common words where the locale has no other use for them, and its own without accents. */
function completeWords(local: Vocabulary, common: Vocabulary): void {
  // People leave accents out. Where that makes two words one, neither is guessed at.
  const own = [...local.meanings];
  const bare = own.map(([word]) => withoutAccents(word));
  for (const [index, [, meanings]] of own.entries()) {
    const word = bare[index]!;
    if (bare.indexOf(word) === bare.lastIndexOf(word))
      for (const each of meanings) local.add(word, each);
  }
  for (const [word, meanings] of common.meanings) {
    const roles = local.meanings.get(word)?.map(({ role }) => role) ?? [];
    for (const each of meanings) {
      const isTaken =
        each.role === "zone"
          ? roles.includes("period")
          : each.role === "month" && roles.includes("month");
      if (!isTaken) local.add(word, each);
    }
  }
}

/** In Argentina, `Intl` writes 15:47:58 as 03:47:58. */
function bareHalfDay(parts: Parts): number[] {
  const isBare = !parts.some(({ type }) => type === "dayPeriod");
  const hour = parts.find(({ type }) => type === "hour")!.value;
  return isBare && +fold(hour) === 3 ? [parts.some(({ type }) => type === "second") ? 3 : 2] : [];
}

function otherYearOf(locale: string): number | undefined {
  const format = new Intl.DateTimeFormat(locale, {
    year: "numeric",
    timeZone: "UTC",
    numberingSystem: "latn",
  });
  if (/^(?:gregory|iso8601)$/.test(format.resolvedOptions().calendar)) return;
  return Number(/\d+/.exec(format.format(dayNumber(2024, 7, 1) * DAY))?.[0] ?? 2024);
}

function learn(locale: string): DateLanguage {
  const partsOf: PartsOf = (style) => {
    const format = new Intl.DateTimeFormat(locale, {
      timeZone: "UTC",
      calendar: "gregory",
      ...style,
    });
    return (time) => format.formatToParts(time);
  };
  const words = new Vocabulary();
  const dates = dateStyles().map((style) => partsOf(style)(SAMPLE));
  const timeFormats = timeStyles().map(partsOf);
  const times = timeFormats.map((format) => format(SAMPLE));
  const joined: Style[] = STYLES.map((dateStyle) => ({ dateStyle, timeStyle: "medium" }));
  for (const month of ["numeric", "short", "long"] as const) {
    const style = {
      year: "numeric",
      month,
      day: "numeric",
      hour: "numeric",
      minute: "numeric",
    } as const;
    joined.push(style, { ...style, weekday: month === "long" ? "long" : "short" });
  }
  // In Spanish, it is "a la" before one o'clock and "a las" before the others.
  const wholes = joined.map(partsOf).flatMap((format) => [format(SAMPLE), format(HOUR)]);
  for (const parts of [...dates, ...times, ...wholes]) learnLinks(words, parts);
  learnNames(words, partsOf);
  learnPeriods(words, timeFormats);
  const offset = partsOf({ timeZone: "Asia/Tokyo", timeZoneName: "shortOffset" })(SAMPLE).find(
    ({ type }) => type === "timeZoneName",
  );
  words.add(normalize(offset?.value ?? "").replace(/ ?\+\d.*/, ""), {
    role: "zone",
    offset: 0,
    name: "utc",
  });
  const [beforeDay = "", afterTime = ""] = SPOKEN[locale.split("-")[0]!.toLowerCase()] ?? [];
  for (const word of beforeDay.split(" "))
    words.add(word, { role: "link", after: "", before: "dw" });
  for (const word of afterTime.split(" "))
    words.add(word, { role: "link", after: "t", before: "" });
  const leads = times.some((parts) => /dayPeriod.*hour/.test(parts.map(({ type }) => type).join()));
  completeWords(words, commonWords(leads));

  const layouts = new Map<string, string[]>();
  for (const parts of dates) {
    const tokens = tokenize(normalize(parts.map(({ value }) => value).join("")), undefined, words);
    if (isFault(tokens)) continue;
    const hasName = parts.some(
      ({ type, value }) => type === "month" && !/^\d/.test(normalize(value)),
    );
    const fields = tokens.filter(
      ({ digits, meanings }) =>
        digits || (hasName && meanings.some((each) => each.role === "month" && each.month === 11)),
    );
    const layout = layoutOf(
      tokens,
      fields,
      parts.some(({ type }) => type === "weekday"),
    );
    layouts.set(layout, [...new Set([...(layouts.get(layout) ?? []), orderOf(parts)])]);
  }
  // People write the year of a short date in full, too.
  for (const [layout, own] of new Map(layouts)) {
    const full = layout.replace(/N$/, "Y");
    if (!layouts.has(full) && own.every((each) => each[2] === "y")) layouts.set(full, own);
  }
  const orders = dates.map(orderOf);
  // The default, the short style, and two digits for each field.
  const [order, ...others] = [orders[0], orders[4], orders[5]];
  return {
    locale,
    words,
    clocks: clocksOf(timeFormats.map((format) => format(EARLY))),
    bareHalfDays: [...times, ...wholes.filter((_, index) => index % 2 === 0)].flatMap(bareHalfDay),
    order: others.every((other) => other === order) ? order : undefined,
    layouts,
    hasYearFirst: orders.some((each) => each[0] === "y"),
    hasYearDayMonth: [...layouts].some(
      ([layout, own]) => !layout.includes("M") && own.includes("ydm"),
    ),
    otherYear: otherYearOf(locale),
  };
}

/** The language of a locale, or for `""` the English of HTTP and mail, which has no day order. */
export const dateLanguage: (locale: string) => DateLanguage = /* @__PURE__ */ cached((locale) =>
  locale
    ? learn(locale)
    : {
        locale,
        words: commonWords(false),
        clocks: [],
        bareHalfDays: [],
        order: undefined,
        layouts: new Map(),
        hasYearFirst: false,
        hasYearDayMonth: false,
        otherYear: undefined,
      },
);
