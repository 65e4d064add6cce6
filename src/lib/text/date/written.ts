/*
 * A date in any spelling but ISO 8601's. Every reading of the text is tried in which each token has
 * a role, and it is a date only if those that exist agree.
 */
import { isReason } from "../../arguments/is-reason.js";
import { type Reason, WRONG_TYPE } from "../../arguments/reasons.js";
import { type Moment, wallTime, weekdayOf, dayNumber } from "../../calendar/moment.js";
import { requireIntl } from "../intl.js";
import { doubtfulCalendar, isOtherYear } from "./calendar.js";
import { findClocks } from "./clock.js";
import { doubtfulOrder, ordersOf } from "./day-order.js";
import { dateLanguage } from "./language.js";
import { type Cast, castings, meaningsOf, standsRight } from "./roles.js";
import { layoutOf, NO_ROLE, type Token, tokenize, UNKNOWN_WORD } from "./tokens.js";
import { normalize } from "./words.js";
import { agreedOffset, type Reading, timeIn } from "./written-time.js";
import { zoneWords } from "./zone-names.js";

const DOUBTFUL_CENTURY: Reason = {
  code: "ambiguous",
  cause: "a two-digit year has no century; write four digits, or set the twoDigitYearsFrom option",
};

const DOUBTFUL_WORD: Reason = {
  code: "ambiguous",
  cause: "a word has several meanings in the locale; write it in full, or as a number",
};
const WRONG_WEEKDAY: Reason = { code: "type", cause: "the weekday does not fit the date" };
const UNKNOWN_ZONE: Reason = {
  code: "type",
  cause: "a word is no month or weekday of the locale, nor a name of UTC or of the timeZone",
};

/** No date has more pieces than this. */
const MAX_TOKENS = 40;

function fullYear(short: number, firstYear: number | undefined): number | Reason {
  return firstYear === undefined
    ? DOUBTFUL_CENTURY
    : firstYear + ((short - (firstYear % 100) + 100) % 100);
}

function momentOf(
  cast: readonly Cast[],
  fields: readonly Cast[],
  order: string,
  reading: Reading,
): Moment | Reason {
  const [years, months, days] = ["y", "m", "d"].map((letter) => fields[order.indexOf(letter)]!) as [
    Cast,
    Cast,
    Cast,
  ];
  const month =
    months.meaning?.role === "month"
      ? months.meaning.month
      : months.text.length < 3 && +months.text;
  if (!years.digits || !days.digits || days.text.length > 2 || month === false) return WRONG_TYPE;
  if (years.text.length !== 2 && years.text.length !== 4) return WRONG_TYPE;
  const year = years.text.length === 2 ? fullYear(+years.text, reading.firstYear) : +years.text;
  if (isReason(year)) return year;
  const clock = cast.find((token) => token.clock)?.clock;
  const time = clock && timeIn(cast, clock, reading.language);
  if (isReason(time)) return time;
  const moment = { year, month, day: +days.text, time, offset: undefined };
  const wall = wallTime(moment);
  if (isReason(wall)) return wall;
  const [weekday] = meaningsOf(cast, "weekday");
  if (weekday && weekday.weekday !== weekdayOf(dayNumber(year, month, moment.day)))
    return WRONG_WEEKDAY;
  const offset = time === undefined ? undefined : agreedOffset(cast, time, wall, reading);
  return isReason(offset) ? offset : { ...moment, offset };
}

/** What a casting gives in each order of its fields that may be meant. */
function outcomesOf(cast: readonly Cast[], reading: Reading): (Moment | Reason)[] {
  const { language, firstYear } = reading;
  const fields = cast.filter(({ digits, meaning }) => digits || meaning?.role === "month");
  const weekdays = meaningsOf(cast, "weekday").length;
  if (fields.length < 3) return [];
  if (fields.length > 3 || weekdays > 1 || meaningsOf(cast, "month").length > 1) return [NO_ROLE];
  const layout = layoutOf(cast, fields, weekdays > 0);
  const orders = ordersOf(fields, layout, language);
  if (!orders) {
    const { length } = fields[2]!.text;
    if (
      !standsRight(cast, fields, "dmy", false) ||
      fields.some(({ text }) => text.length === 3) ||
      length % 2 ||
      length > 4
    )
      return [];
    return [length === 2 && firstYear === undefined ? DOUBTFUL_CENTURY : doubtfulOrder(language)];
  }
  const outcomes = orders
    .filter((order) => standsRight(cast, fields, order, language.layouts.has(layout)))
    .map((order) => momentOf(cast, fields, order, reading));
  if (!outcomes.length) return [NO_ROLE];
  const doubts = outcomes.filter((each) => "code" in each && each.code === "ambiguous");
  const possible = distinct(outcomes).length + Math.min(doubts.length, 1);
  return possible > 1 ? [doubtfulOrder(language)] : outcomes;
}

function distinct(outcomes: readonly (Moment | Reason)[]): Moment[] {
  const moments = outcomes.filter((each): each is Moment => "year" in each);
  return [...new Map(moments.map((each) => [JSON.stringify(each), each])).values()];
}

function hasZoneName({ meanings }: Token): boolean {
  return meanings.some((each) => each.role === "zone" && each.name);
}

function readIn(plain: string, reading: Reading): Moment | Reason {
  const { locale, words, clocks } = reading.language;
  const found = findClocks(plain, clocks);
  // Points may part the fields of a date as well as those of a time.
  const outcomes = (
    found.some((clock) => plain.slice(clock.start, clock.end).includes(":"))
      ? found
      : [...found, undefined]
  ).flatMap((clock) => {
    // The names of zones are slow to learn, and few texts need them.
    const { timeZone } = reading;
    let tokens = tokenize(plain, clock, words);
    if (clock && (timeZone || isReason(tokens) || tokens.some(hasZoneName))) {
      tokens = tokenize(plain, clock, words, zoneWords(locale, timeZone));
      if (tokens === UNKNOWN_WORD && timeZone === "local")
        requireIntl("The name of the local time zone");
    }
    if (isReason(tokens)) return [clock && tokens === UNKNOWN_WORD ? UNKNOWN_ZONE : tokens];
    return tokens.length > MAX_TOKENS
      ? []
      : castings(tokens).flatMap((cast) => outcomesOf(cast, reading));
  });
  const reasons = outcomes.filter((each): each is Reason => !("year" in each));
  const doubt = reasons.find(({ code }) => code === "ambiguous");
  const [moment, other] = distinct(outcomes);
  return (
    doubt ??
    (other
      ? DOUBTFUL_WORD
      : (moment ??
        reasons.find((each) => each.cause && each !== NO_ROLE) ??
        reasons[0] ??
        WRONG_TYPE))
  );
}

export function readWritten(reading: Reading): Moment | Reason {
  const { language, text } = reading;
  // Go ends a time with the reading of its monotonic clock.
  const plain = normalize(text.replace(/ m=[+-]\d+\.\d{9}$/, ""));
  const isGregorian = language.otherYear === undefined;
  const own = isGregorian ? readIn(plain, reading) : doubtfulCalendar(language.locale);
  const short = own === NO_ROLE && /(?<!\d)['‘](\d\d)(?![\d:])/.exec(plain);
  if (short) {
    // After an apostrophe, two digits are the year wherever they stand.
    const year = fullYear(+short[1]!, reading.firstYear);
    return isReason(year) ? year : readIn(plain.replace(short[0], ` ${year}`), reading);
  }
  if ("year" in own || !language.locale || (own.code === "ambiguous" && isGregorian)) return own;
  // What a program printed has English names, whatever the locale of the people around it.
  const hasName = /jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec/.test(plain);
  const english =
    hasName && readIn(plain, { ...reading, language: dateLanguage(""), firstYear: undefined });
  return english && "year" in english && !isOtherYear(english.year, language) ? english : own;
}
