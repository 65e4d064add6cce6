/* Arithmetic on the Gregorian calendar. */
import type { Reason } from "../arguments/reasons.js";

export const DAY = 86_400_000;
export const HOUR = 3_600_000;
export const MINUTE = 60_000;

/**
 * The fields of a date and time as they were written. They may name no real day, as 30 February
 * does.
 */
export interface Moment {
  year: number;
  month: number;
  day: number;
  /**
   * Milliseconds since midnight. It is `undefined` if no time was written, and `NaN` for an invalid
   * one.
   */
  time: number | undefined;
  /**
   * Milliseconds ahead of UTC. It is `undefined` if no offset was written, and `NaN` for an invalid
   * one.
   */
  offset: number | undefined;
}

const NO_SUCH_MONTH: Reason = { code: "type", cause: "there is no such month" };
const NO_SUCH_DAY: Reason = { code: "type", cause: "the month has no such day" };
const NO_SUCH_TIME: Reason = { code: "type", cause: "there is no such time of day" };
const NO_SUCH_OFFSET: Reason = { code: "type", cause: "there is no such offset from UTC" };

/** Days from 1970 to a date. `Date.UTC` would take the years 0 to 99 for 1900 to 1999. */
export function dayNumber(year: number, month: number, day: number): number {
  // Counted from March, a year ends with its leap day.
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const daysToMonth = Math.floor((153 * ((month + 9) % 12) + 2) / 5);
  return years * 365 + leapDays + daysToMonth + day - 719_469;
}

function firstOfNextMonth(year: number, month: number): number {
  return month === 12 ? dayNumber(year + 1, 1, 1) : dayNumber(year, month + 1, 1);
}

/** 0 for Sunday, as in `getDay`. */
export function weekdayOf(days: number): number {
  return ((days % 7) + 11) % 7;
}

/**
 * Milliseconds since midnight, or `NaN`. 24:00 is the end of the day. A leap second is invalid,
 * since a `Date` cannot hold one.
 */
export function timeOfDay(
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
): number {
  const time = hour * HOUR + minute * MINUTE + second * 1000 + millisecond;
  return minute < 60 && second < 60 && time <= DAY ? time : NaN;
}

/** The whole milliseconds in the digits of a fraction of a second. */
export function millisecondsOf(fraction = ""): number {
  return Number(fraction.slice(0, 3).padEnd(3, "0"));
}

/** An offset from UTC in milliseconds, or `NaN` if it is invalid. */
export function offsetOf(sign: string, hours: number, minutes: number): number {
  return hours < 24 && minutes < 60
    ? (sign === "-" ? -1 : 1) * (hours * HOUR + minutes * MINUTE)
    : NaN;
}

/**
 * The time value of the fields if they were in UTC, or the reason why they are invalid. Subtract
 * the offset to get the real time value.
 */
export function wallTime({ year, month, day, time = 0, offset }: Moment): number | Reason {
  if (month < 1 || month > 12) return NO_SUCH_MONTH;
  const days = dayNumber(year, month, day);
  if (day < 1 || (day > 28 && days >= firstOfNextMonth(year, month))) return NO_SUCH_DAY;
  if (Number.isNaN(time)) return NO_SUCH_TIME;
  return Number.isNaN(offset) ? NO_SUCH_OFFSET : days * DAY + time;
}
