/*
 * Reads ISO 8601 dates. Unlike `Date.parse`, it gives the same result in every engine and time
 * zone.
 */
import { MAX_TEXT, MAX_TIME } from "../limits.js";
import {
  DAY,
  dayNumber,
  millisecondsOf,
  type Moment,
  offsetOf,
  timeOfDay,
  wallTime,
  weekdayOf,
} from "./moment.js";

/** What `toISOString` and most servers write. Its fields are at fixed indexes. */
const COMMON = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d{3})?(?:Z|[+-]\d\d:\d\d)?$/;

/** 2024-03-05 or 20240305. */
const CALENDAR_DATE = /^(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)(?!\d)/;
/** 2024-W10-2. */
const WEEK_DATE = /^(\d{4})(-?)W(\d\d)\2([1-7])(?!\d)/i;
/** 2024-065. */
const ORDINAL_DATE = /^(\d{4})-(\d{3})(?!\d)/;
// T16:04:05.123+01:00, of which all but the hour is optional. After a space the minutes are
// required, because "2024-03-05 10" is more likely cut short than ten o'clock.
const TIME =
  /^(?:T| (?=\d\d:))(\d\d)(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?)?(?: ?(?:(Z)|([+-])(\d\d)(?::?(\d\d))?))?$/i;

function digitAt(text: string, index: number): number {
  return text.charCodeAt(index) - 48;
}

function twoDigits(text: string, index: number): number {
  return digitAt(text, index) * 10 + digitAt(text, index + 1);
}

function readCommon(text: string): Moment {
  const hasFraction = text[19] === ".";
  const millisecond = hasFraction ? twoDigits(text, 20) * 10 + digitAt(text, 22) : 0;
  const zone = hasFraction ? 23 : 19;
  let offset: number | undefined;
  if (text.length === zone + 1) offset = 0;
  else if (text.length > zone)
    offset = offsetOf(text[zone]!, twoDigits(text, zone + 1), twoDigits(text, zone + 4));
  return {
    year: twoDigits(text, 0) * 100 + twoDigits(text, 2),
    month: twoDigits(text, 5),
    day: twoDigits(text, 8),
    time: timeOfDay(twoDigits(text, 11), twoDigits(text, 14), twoDigits(text, 17), millisecond),
    offset,
  };
}

/** The date at the start of a text, and the number of characters that it takes. */
type DatePart = [length: number, year: number, month: number, day: number];

/**
 * The date of the day number `days`. Returns `undefined` unless `decidingDay` is in `year`, which
 * rejects day 366 or week 53 of a year that has none.
 */
function partOfDay(
  length: number,
  days: number,
  year: number,
  decidingDay: number,
): DatePart | undefined {
  if (decidingDay < dayNumber(year, 1, 1) || decidingDay > dayNumber(year, 12, 31)) return;
  const date = new Date(days * DAY);
  return [length, date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}

function readDatePart(text: string): DatePart | undefined {
  let match = CALENDAR_DATE.exec(text);
  if (match) {
    return match[1] === "-000000"
      ? undefined
      : [match[0].length, +match[1]!, +match[3]!, +match[4]!];
  }
  if ((match = ORDINAL_DATE.exec(text))) {
    const days = dayNumber(+match[1]!, 1, +match[2]!);
    return partOfDay(match[0].length, days, +match[1]!, days);
  }
  if ((match = WEEK_DATE.exec(text))) {
    // Week 1 holds 4 January, and a week belongs to the year of its Thursday.
    const fourth = dayNumber(+match[1]!, 1, 4);
    const monday = fourth - weekdayOf(fourth - 1) + (+match[3]! - 1) * 7;
    return partOfDay(match[0].length, monday + +match[4]! - 1, +match[1]!, monday + 3);
  }
}

/** Reads an ISO 8601 date or date-time. A year or a month alone is not enough. */
export function readIso(text: string): Moment | undefined {
  if (COMMON.test(text)) return readCommon(text);
  const datePart = readDatePart(text);
  if (!datePart) return;
  const [length, year, month, day] = datePart;
  if (length === text.length) return { year, month, day, time: undefined, offset: undefined };
  const match = TIME.exec(text.slice(length));
  if (!match) return;
  const [, hour, , minute = 0, second = 0, fraction, utc, sign, hours, minutes = 0] = match;
  const time = timeOfDay(+hour!, +minute, +second, millisecondsOf(fraction));
  if (sign) return { year, month, day, time, offset: offsetOf(sign, +hours!, +minutes) };
  return { year, month, day, time, offset: utc ? 0 : undefined };
}

/** The time value of ISO 8601 text, or `null`. Text with no offset is read as UTC. */
export function readIsoTime(text: string): number | null {
  const moment = text.length > MAX_TEXT ? undefined : readIso(text);
  const wall = moment && wallTime(moment);
  if (typeof wall !== "number") return null;
  const time = wall - (moment!.offset ?? 0);
  return Math.abs(time) <= MAX_TIME ? time : null;
}
