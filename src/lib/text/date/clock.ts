import type { Reason } from "../../arguments/reasons.js";
import { millisecondsOf, HOUR, DAY } from "../../calendar/moment.js";
import { fold } from "../fold.js";
import { normalize } from "./words.js";

/** A time of day as it was written, and where it stands in its text. */
export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number | undefined;
  readonly millisecond: number;
  readonly start: number;
  readonly end: number;
}

// Apache puts a colon after the year, and SQL Server one before the milliseconds. After a sign,
// hours and minutes are an offset.
const TIME =
  /(?:(?<![\d:+-])|(?<=\d{4}:)|(?<=\d-)(?=\d\d?:\d\d:))(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+)|:(\d{3}))?)?(?![\d:])/;
const FRENCH_TIME = /(?<![\d+-])(\d\d?) ?h ?(\d\d)(?: min (\d\d) s)?(?!\d)/;
const EAST_ASIAN_TIME = /(?<![\d+-])(\d\d?)[時时点시](?: ?(\d\d?)[分분](?: ?(\d\d?)[秒초])?|$)/;
const HOUR_ALONE = /(?<![^ ])(\d\d?)(?= ?[ap]m\b)/;

function toPattern(literal: string): string {
  return normalize(`0${literal}0`)
    .slice(1, -1)
    .replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

/** The patterns of the times that a locale writes with more than colons, the longest first. */
export function clocksOf(times: readonly Intl.DateTimeFormatPart[][]): RegExp[] {
  const sources = times.flatMap((parts) => {
    const between = (first: string, second: string): string | undefined => {
      const index = parts.findIndex(({ type }) => type === first);
      return parts[index + 2]?.type === second ? toPattern(parts[index + 1]!.value) : undefined;
    };
    const [toMinute, toSecond] = [between("hour", "minute"), between("minute", "second")];
    const isShort = parts.some(({ type, value }) => type === "minute" && fold(value).length < 2);
    if (!toMinute || (toMinute === ":" && (toSecond ?? ":") === ":" && !isShort)) return [];
    const digits = isShort ? "(\\d\\d?)" : "(\\d\\d)";
    // Only after other numbers, so that the date 05.03.24 is not taken for a time.
    const lead = toMinute === "\\." ? "(?<=\\d\\D+)" : "";
    const seconds = toSecond ? `${toSecond}${digits}` : "";
    return [`(?<![\\d+.:-])(?=\\d)${lead}(\\d\\d?)${toMinute}${digits}${seconds}(?![.:]?\\d)`];
  });
  return [...new Set(sources)]
    .sort((a, b) => b.length - a.length)
    .map((source) => new RegExp(source));
}

/** Each time of day that normalized text may have. */
export function findClocks(text: string, local: readonly RegExp[]): Clock[] {
  return [TIME, FRENCH_TIME, EAST_ASIAN_TIME, ...local, HOUR_ALONE].flatMap((pattern) => {
    const match = pattern.exec(text);
    if (!match) return [];
    const [whole, hour, minute = 0, second, fraction, milliseconds] = match;
    return {
      hour: +hour!,
      minute: +minute,
      second: second === undefined ? undefined : +second,
      millisecond: millisecondsOf(fraction ?? milliseconds),
      start: match.index,
      end: match.index + whole.length,
    };
  });
}

/**
 * Whether what looks like an offset after a time may as well be the end of a range, as in
 * 9:00-17:00. No zone is more than twelve hours behind.
 */
export function mayEndRange(time: number, hasSeconds: boolean, offset: number): boolean {
  return (
    offset < -12 * HOUR || (offset < 0 && !hasSeconds && (DAY - offset - time) % DAY <= 12 * HOUR)
  );
}

export const RANGE: Reason = {
  code: "ambiguous",
  cause:
    "what follows the time could be the end of a range or an offset; write an offset as in 2024-03-05T09:00:00-05:00",
};
