/* How a locale writes dates. It is learned on first use, from sample dates that `Intl` formats. */
import { HOUR, dayNumber, DAY } from "../../../calendar/moment.js";
import { cached } from "../../cache.js";
import { fold } from "../../fold.js";
import { clocksOf } from "../written/clock.js";
import { learnLayouts, learnNumericOrder, orderOf } from "./learn-layouts.js";
import { completeWords, learnLinks, learnNames, learnPeriods, learnUtc } from "./learn-words.js";
import { learnSpoken } from "./spoken.js";
import {
  type Formatter,
  SAMPLE,
  type Parts,
  formattersOf,
  timeStyles,
  dateTimeStyles,
  dateStyles,
} from "./styles.js";
import { commonWords, Vocabulary } from "./words.js";

/** A time format that has a 12-hour clock, but no AM or PM. */
interface BareHalfDay {
  readonly hasSeconds: boolean;
  /** Whether its hours go from 0 to 11, and not from 1 to 12. */
  readonly hasZero: boolean;
}

export interface DateLanguage {
  readonly locale: string;
  readonly words: Vocabulary;
  /** Patterns for the locale's times that are not written with colons. */
  readonly clocks: readonly RegExp[];
  /** The locale's time formats that do not show which half of the day is meant. */
  readonly bareHalfDays: readonly BareHalfDay[];
  /** The order of the fields in a numeric date, such as "dmy", where the locale has just one. */
  readonly order: string | undefined;
  /** The orders that the locale uses in each layout. See `layoutOf`. */
  readonly layouts: ReadonlyMap<string, readonly string[]>;
  /** Whether some layout has the year first. */
  readonly hasYearFirst: boolean;
  /** Whether some layout in numbers has the year first and then the day. */
  readonly hasYearDayMonth: boolean;
  /** The year 2024 in the locale's own calendar, or `undefined` if that is the Gregorian one. */
  readonly otherYear: number | undefined;
}

/** 01:01:01, which shows the fields that have no leading zero. */
const EARLY = 3_661_000;

/**
 * Lists the format if it has no AM or PM on a 12-hour clock. In Argentina, `Intl` writes 15:47:58
 * as 03:47:58.
 */
function bareHalfDay(format: Formatter): BareHalfDay[] {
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

function hasPeriodFirst(parts: Parts): boolean {
  return /dayPeriod.*hour/.test(parts.map(({ type }) => type).join());
}

function learn(locale: string): DateLanguage {
  const partsOf = formattersOf(locale);
  const timeFormats = timeStyles().map(partsOf);
  const dateTimeFormats = dateTimeStyles().map(partsOf);
  const dates = dateStyles().map((style) => partsOf(style)(SAMPLE));
  const times = timeFormats.map((format) => format(SAMPLE));
  // Spanish has "a la" before one o'clock, and "a las" before the other hours.
  const dateTimes = dateTimeFormats.flatMap((format) => [format(SAMPLE), format(HOUR)]);

  const words = new Vocabulary();
  for (const parts of [...dates, ...times, ...dateTimes]) learnLinks(words, parts);
  learnNames(words, partsOf);
  learnPeriods(words, timeFormats);
  learnUtc(words, partsOf);
  const spokenClocks = learnSpoken(words, locale);
  completeWords(words, commonWords(times.some(hasPeriodFirst)));

  const layouts = learnLayouts(dates, words);
  return {
    locale,
    words,
    clocks: [...clocksOf(timeFormats.map((format) => format(EARLY))), ...spokenClocks],
    bareHalfDays: [...timeFormats, ...dateTimeFormats].flatMap(bareHalfDay),
    order: learnNumericOrder(partsOf),
    layouts,
    hasYearFirst: dates.some((parts) => orderOf(parts)[0] === "y"),
    hasYearDayMonth: [...layouts].some(
      ([layout, orders]) => !layout.includes("M") && orders.includes("ydm"),
    ),
    otherYear: otherYearOf(locale),
  };
}

/**
 * The language of a locale. For `""` it is the English of HTTP and mail, which has no order for a
 * date in numbers.
 */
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
