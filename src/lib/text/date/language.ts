/* How a locale writes dates, learned from those that `Intl` writes in it. */
import { isReason } from "../../arguments/is-reason.js";
import { HOUR, dayNumber, DAY } from "../../calendar/moment.js";
import { cached } from "../cache.js";
import { fold } from "../fold.js";
import { clocksOf } from "./clock.js";
import {
  completeWords,
  FIELDS,
  learnLinks,
  learnNames,
  learnPeriods,
  type Parts,
  type PartsOf,
  SAMPLE,
  type Style,
  STYLES,
} from "./learn-words.js";
import { learnSpoken } from "./spoken.js";
import { layoutOf, tokenize } from "./tokens.js";
import { commonWords, normalize, Vocabulary } from "./words.js";

interface BareHalfDay {
  readonly hasSeconds: boolean;
  /** Whether its hours go from 0 to 11, and not from 1 to 12. */
  readonly hasZero: boolean;
}

export interface DateLanguage {
  readonly locale: string;
  readonly words: Vocabulary;
  /** The locale's own ways to write a time, where it has no colon. */
  readonly clocks: readonly RegExp[];
  /** Its times that are on a 12-hour clock and do not say which half. */
  readonly bareHalfDays: readonly BareHalfDay[];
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

/** In Argentina, `Intl` writes 15:47:58 as 03:47:58. */
function bareHalfDay(format: (time: number) => Parts): BareHalfDay[] {
  const has = (field: string): boolean => format(SAMPLE).some(({ type }) => type === field);
  const hourAt = (time: number): number =>
    +fold(format(time).find(({ type }) => type === "hour")!.value);
  return hourAt(SAMPLE) === 3 && !has("dayPeriod")
    ? [{ hasSeconds: has("second"), hasZero: hourAt(12 * HOUR) === 0 }]
    : [];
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
  const wholeFormats = joined.map(partsOf);
  const wholes = wholeFormats.flatMap((format) => [format(SAMPLE), format(HOUR)]);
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
  const spokenClocks = learnSpoken(words, locale);
  const leads = times.some((parts) => /dayPeriod.*hour/.test(parts.map(({ type }) => type).join()));
  completeWords(words, commonWords(leads));

  const layouts = new Map<string, string[]>();
  for (const parts of dates) {
    const tokens = tokenize(normalize(parts.map(({ value }) => value).join("")), undefined, words);
    if (isReason(tokens)) continue;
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
    clocks: [...clocksOf(timeFormats.map((format) => format(EARLY))), ...spokenClocks],
    bareHalfDays: [...timeFormats, ...wholeFormats].flatMap(bareHalfDay),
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
