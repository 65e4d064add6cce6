/* Reads the time of day and the offset from one interpretation of a date's tokens. */
import { type Reason, WRONG_TYPE } from "../../../arguments/reasons.js";
import { timeOfDay } from "../../../calendar/moment.js";
import type { DateLanguage } from "../locale/language.js";
import { offsetByName, fitsOffset, offsetInMail } from "../zone/names.js";
import { type Clock, mayEndRange, RANGE } from "./clock.js";
import { type ResolvedToken, meaningsOf } from "./roles.js";

/** A date's text, and the settings to read it with. */
export interface WrittenInput {
  readonly language: DateLanguage;
  readonly timeZone: string | undefined;
  readonly firstYear: number | undefined;
  /** The text before it was normalized, which still has its capitals and dashes. */
  readonly text: string;
}

export const DOUBTFUL_MIDNIGHT: Reason = {
  code: "ambiguous",
  cause:
    "the hour 24 is the start of the day to some programs and its end to others; write it as 00",
};

const DOUBTFUL_ZONE: Reason = {
  code: "ambiguous",
  cause:
    "a zone's abbreviation has several meanings; write its offset, or leave it out and set the timeZone option",
};

const OTHER_ZONE: Reason = {
  code: "ambiguous",
  cause:
    "the zone's name has several meanings, and the timeZone does not settle which; write its offset",
};

const TWO_ZONES: Reason = { code: "type", cause: "it has two zones that differ" };

const NO_PERIOD: Reason = {
  code: "ambiguous",
  cause: "Intl writes both halves of the day so in this locale; add AM or PM, or write ISO 8601",
};

const DOUBTFUL_PERIOD: Reason = {
  code: "ambiguous",
  cause: "the locale has that word for both halves of the day; write the hour from 0 to 23",
};

/** The start of a date in a mail header: "Tue, 5 Mar 2024 16". */
const MAIL_LAYOUT = /^(?:[a-z]{3},\s+)?\d\d?\s+[a-z]{3}\s+\d{4}\s+\d/i;

/** Milliseconds since midnight, with AM or PM applied. It is `NaN` for an invalid time. */
export function timeIn(
  tokens: readonly ResolvedToken[],
  clock: Clock,
  { bareHalfDays }: DateLanguage,
): number | Reason {
  const { hour, minute, second = 0, millisecond } = clock;
  const [period, other] = meaningsOf(tokens, "period");
  if (other) return WRONG_TYPE;
  if (!period) {
    const isBareHalfDay = bareHalfDays.some(({ hasSeconds, hasZero }) => {
      const isOnItsClock = hasZero ? hour < 12 : hour >= 1 && hour <= 12;
      return isOnItsClock && hasSeconds === (clock.second !== undefined);
    });
    if (isBareHalfDay) return NO_PERIOD;
    return hour === 24 ? DOUBTFUL_MIDNIGHT : timeOfDay(hour, minute, second, millisecond);
  }
  const hours = period.hours.filter((each) =>
    hour > 12 ? each === hour : each % 12 === hour % 12,
  );
  return hours.length > 1
    ? DOUBTFUL_PERIOD
    : timeOfDay(hours[0] ?? NaN, minute, second, millisecond);
}

/** Whether what was read as a negative offset could be the end of a range of times. */
function hasRange(tokens: readonly ResolvedToken[], time: number, { text }: WrittenInput): boolean {
  const at = tokens.findIndex((token) => token.clock);
  const hasSeconds = tokens[at]!.clock!.second !== undefined;
  return tokens.some(({ meaning, gap, text: own }, index) => {
    if (meaning?.role !== "zone" || meaning.name) return false;
    const offset = meaning.offset!;
    if (own[0] !== "-") return / -/.test(own) && mayEndRange(time, true, offset);
    // Mail writes an offset as -0500, and nobody writes a range like that.
    if (/^-\d{4}$/.test(own) && gap) return mayEndRange(time, true, offset);
    const isAttached = !gap && !hasSeconds && index > at;
    const hasEnDash = /[\u2010-\u2013]\d\d:?\d*$/.test(text);
    return isAttached || hasEnDash || mayEndRange(time, hasSeconds, offset);
  });
}

/**
 * The offset of the date, or `undefined` if it has no zone. If it has several, as in "+0100 CET",
 * they must agree. `wall` is its date and time.
 */
export function agreedOffset(
  tokens: readonly ResolvedToken[],
  time: number,
  wall: number,
  input: WrittenInput,
): number | undefined | Reason {
  const { language, timeZone, text } = input;
  const zones = meaningsOf(tokens, "zone");
  if (!zones.length) return;
  if (hasRange(tokens, time, input)) return RANGE;
  const [offset, ...others] = zones.flatMap((zone) => zone.offset ?? []);
  const [name, ...otherNames] = zones.flatMap((zone) =>
    zone.offset === undefined ? [zone.name] : [],
  );
  if (others.some((each) => each !== offset)) return TWO_ZONES;
  if (otherNames.some((each) => each !== name && each !== "comment")) return TWO_ZONES;
  if (name === undefined || name === "comment") return offset;
  const own =
    timeZone === undefined ? undefined : offsetByName(name, wall, language.locale, timeZone);
  if (offset !== undefined) {
    if (own === offset) return offset;
    // An unknown name may label an offset, but only in capitals: "at" and "past" look like
    // abbreviations too.
    const isLabel =
      zones.some((zone) => !zone.name) && text.replace("ChST", "CHST").includes(name.toUpperCase());
    return isLabel && fitsOffset(name, offset) ? offset : TWO_ZONES;
  }
  // Outside a mail header, CST could just as well mean China.
  const inMail = name[0] === "c" && !MAIL_LAYOUT.test(text) ? undefined : offsetInMail(name);
  // With a weekday in front, the text is a mail header, where the name means another offset than in
  // the `timeZone`.
  if (own !== undefined && (inMail ?? own) !== own && /^[a-z]{3},/i.test(text)) return OTHER_ZONE;
  return own ?? inMail ?? (timeZone === undefined ? DOUBTFUL_ZONE : OTHER_ZONE);
}
