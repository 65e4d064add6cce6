import { MAX_TEXT, MAX_TIME } from "../../limits.js";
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

/** What `toISOString` and most servers write. Its fields lie at fixed places. */
const COMMON = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d{3})?(?:Z|[+-]\d\d:\d\d)?$/;

const CALENDAR_DATE = /^(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)(?!\d)/;
const WEEK_DATE = /^(\d{4})(-?)W(\d\d)\2([1-7])(?!\d)/i;
const ORDINAL_DATE = /^(\d{4})-(\d{3})(?!\d)/;
// After a space the time needs its colon: "2024-03-05 10" is more likely cut short than ten
// o'clock.
const TIME =
  /^(?:T| (?=\d\d:))(\d\d)(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?)?(?: ?(?:(Z)|([+-])(\d\d)(?::?(\d\d))?))?$/i;

function twoDigits(text: string, index: number): number {
  return text.charCodeAt(index) * 10 + text.charCodeAt(index + 1) - 528;
}

function readCommon(text: string): Moment {
  const hasFraction = text[19] === ".";
  const millisecond = hasFraction ? twoDigits(text, 20) * 10 + text.charCodeAt(22) - 48 : 0;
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

type DateFields = [length: number, year: number, month: number, day: number];

/** The fields of a day number, where the day that decides which year it belongs to is in `year`. */
function fieldsOf(
  length: number,
  days: number,
  year: number,
  decidingDay: number,
): DateFields | undefined {
  if (decidingDay < dayNumber(year, 1, 1) || decidingDay > dayNumber(year, 12, 31)) return;
  const date = new Date(days * DAY);
  return [length, date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}

function readDate(text: string): DateFields | undefined {
  let match = CALENDAR_DATE.exec(text);
  if (match) {
    return match[1] === "-000000"
      ? undefined
      : [match[0].length, +match[1]!, +match[3]!, +match[4]!];
  }
  if ((match = ORDINAL_DATE.exec(text))) {
    const days = dayNumber(+match[1]!, 1, +match[2]!);
    return fieldsOf(match[0].length, days, +match[1]!, days);
  }
  if ((match = WEEK_DATE.exec(text))) {
    // Week 1 holds 4 January, and a week belongs to the year of its Thursday.
    const fourth = dayNumber(+match[1]!, 1, 4);
    const monday = fourth - weekdayOf(fourth - 1) + (+match[3]! - 1) * 7;
    return fieldsOf(match[0].length, monday + +match[4]! - 1, +match[1]!, monday + 3);
  }
}

/** Reads an ISO 8601 date or date-time that names a day. */
export function readIso(text: string): Moment | undefined {
  if (COMMON.test(text)) return readCommon(text);
  const fields = readDate(text);
  if (!fields) return;
  const [length, year, month, day] = fields;
  if (length === text.length) return { year, month, day, time: undefined, offset: undefined };
  const match = TIME.exec(text.slice(length));
  if (!match) return;
  const [, hour, , minute = 0, second = 0, fraction, utc, sign, hours, minutes = 0] = match;
  const time = timeOfDay(+hour!, +minute, +second, millisecondsOf(fraction));
  return {
    year,
    month,
    day,
    time,
    offset: sign ? offsetOf(sign, +hours!, +minutes) : utc ? 0 : undefined,
  };
}

/** The time value of ISO 8601 text, in UTC where it has no offset. */
export function readIsoTime(text: string): number | null {
  const moment = text.length > MAX_TEXT ? undefined : readIso(text);
  const wall = moment && wallTime(moment);
  if (typeof wall !== "number") return null;
  const time = wall - (moment!.offset ?? 0);
  return Math.abs(time) <= MAX_TIME ? time : null;
}
