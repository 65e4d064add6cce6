/* Finds the time of day in a text, before the rest of it is split into tokens. */
import type { Reason } from "../../../arguments/reasons.js";
import { millisecondsOf, HOUR, DAY } from "../../../calendar/moment.js";
import { fold } from "../../fold.js";
import { joinPatterns } from "../../join-patterns.js";
import { normalize } from "../locale/words.js";

/** A time of day as it was written, with its start and end in the text. */
export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number | undefined;
  readonly millisecond: number;
  readonly start: number;
  readonly end: number;
}

/**
 * A time must not follow a digit, a colon or a sign, since +01:00 is an offset. The exceptions are
 * Apache's 2024:16:04 and a date that is joined to its time, as in 05-16:04:05.
 */
const TIME_START = /(?:(?<![\d:+-])|(?<=\d{4}:)|(?<=\d-)(?=\d\d?:\d\d:))/;
/** 16:04, 16:04:05 or 16:04:05.123. SQL Server has a colon before the milliseconds. */
const TIME_FIELDS = /(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+)|:(\d{3}))?)?(?![\d:])/;
const TIME = /* @__PURE__ */ joinPatterns([TIME_START, TIME_FIELDS]);
/** 16 h 04, or 16 h 04 min 05 s. */
const FRENCH_TIME = /(?<![\d+-])(\d\d?) ?h ?(\d\d)(?: min (\d\d) s)?(?!\d)/;
/** 16時04分05秒. */
const EAST_ASIAN_TIME = /(?<![\d+-])(\d\d?)[時时点시](?: ?(\d\d?)[分분](?: ?(\d\d?)[秒초])?|$)/;
/** The 4 of "4 pm". */
const HOUR_ALONE = /(?<![^ ])(\d\d?)(?= ?[ap]m\b)/;

/**
 * The source of a pattern for a separator in normalized text. The digits around it keep its spaces
 * from being trimmed.
 */
function sourceOfSeparator(literal: string): string {
  return normalize(`0${literal}0`)
    .slice(1, -1)
    .replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

/**
 * Patterns for the sample times that `TIME` does not match, such as Finland's 16.04, the longest
 * first.
 */
export function clocksOf(times: readonly Intl.DateTimeFormatPart[][]): RegExp[] {
  const sources = times.flatMap((parts) => {
    const between = (first: string, second: string): string | undefined => {
      const index = parts.findIndex(({ type }) => type === first);
      return parts[index + 2]?.type === second
        ? sourceOfSeparator(parts[index + 1]!.value)
        : undefined;
    };
    const [toMinute, toSecond] = [between("hour", "minute"), between("minute", "second")];
    const hasShortMinute = parts.some(
      ({ type, value }) => type === "minute" && fold(value).length < 2,
    );
    const isCommonForm = toMinute === ":" && (toSecond ?? ":") === ":" && !hasShortMinute;
    if (!toMinute || isCommonForm) return [];
    const digits = hasShortMinute ? "(\\d\\d?)" : "(\\d\\d)";
    // A time with full stops must follow other numbers, so that the date 05.03.24 is not read as
    // one.
    const lead = toMinute === "\\." ? "(?<=\\d\\D+)" : "";
    const seconds = toSecond ? `${toSecond}${digits}` : "";
    return [`(?<![\\d+.:-])(?=\\d)${lead}(\\d\\d?)${toMinute}${digits}${seconds}(?![.:]?\\d)`];
  });
  return [...new Set(sources)]
    .sort((a, b) => b.length - a.length)
    .map((source) => new RegExp(source));
}

/** The first match of each time pattern in normalized text. The caller tries them all. */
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

/** Whether a negative offset after a time could be the end of a range, as in 9:00-11:00. */
export function mayEndRange(time: number, hasSeconds: boolean, offset: number): boolean {
  // No zone is more than twelve hours behind UTC.
  if (offset < -12 * HOUR) return true;
  // People write a range without seconds, and it lasts half a day at most.
  const length = (DAY - offset - time) % DAY;
  return offset < 0 && !hasSeconds && length <= 12 * HOUR;
}

export const RANGE: Reason = {
  code: "ambiguous",
  cause:
    "what follows the time could be the end of a range or an offset; write an offset as in 2024-03-05T09:00:00-05:00",
};
