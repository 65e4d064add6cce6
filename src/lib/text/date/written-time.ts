/* The time of day and the offset of one reading. */
import { type Reason, WRONG_TYPE } from "../../arguments/reasons.js";
import { timeOfDay } from "../../calendar/moment.js";
import { type Clock, mayEndRange, RANGE } from "./clock.js";
import type { DateLanguage } from "./language.js";
import { type Cast, meaningsOf } from "./roles.js";
import { fitsOffset, offsetByName, offsetInMail } from "./zone-names.js";

/** What a date's text is read with. */
export interface Reading {
  readonly language: DateLanguage;
  readonly timeZone: string | undefined;
  readonly firstYear: number | undefined;
  /** The text as it was given, for its capitals and its dashes. */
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

const MAIL_LAYOUT = /^(?:[a-z]{3},\s+)?\d\d?\s+[a-z]{3}\s+\d{4}\s+\d/i;

/** Milliseconds since midnight, or `NaN` for no such time. */
export function timeIn(
  cast: readonly Cast[],
  clock: Clock,
  { bareHalfDays }: DateLanguage,
): number | Reason {
  const { hour, minute, second = 0, millisecond } = clock;
  const [period, other] = meaningsOf(cast, "period");
  if (other) return WRONG_TYPE;
  if (
    !period &&
    bareHalfDays.some(
      ({ hasSeconds, hasZero }) =>
        hasSeconds === (clock.second !== undefined) &&
        (hasZero ? hour < 12 : hour >= 1 && hour <= 12),
    )
  )
    return NO_PERIOD;
  if (!period)
    return hour === 24 ? DOUBTFUL_MIDNIGHT : timeOfDay(hour, minute, second, millisecond);
  const [fitted = NaN, second12] = period.hours.filter((each) =>
    hour > 12 ? each === hour : each % 12 === hour % 12,
  );
  return second12 === undefined ? timeOfDay(fitted, minute, second, millisecond) : DOUBTFUL_PERIOD;
}

const NO_PERIOD: Reason = {
  code: "ambiguous",
  cause: "Intl writes both halves of the day so in this locale; add AM or PM, or write ISO 8601",
};

const DOUBTFUL_PERIOD: Reason = {
  code: "ambiguous",
  cause: "the locale has that word for both halves of the day; write the hour from 0 to 23",
};

/** Whether a minus and digits after the time may be the end of a range. */
function hasRange(cast: readonly Cast[], time: number, { text }: Reading): boolean {
  const at = cast.findIndex((token) => token.clock);
  const hasSeconds = cast[at]!.clock!.second !== undefined;
  return cast.some(({ meaning, gap, text: own }, index) => {
    if (meaning?.role !== "zone" || meaning.name) return false;
    const offset = meaning.offset!;
    if (own[0] !== "-") return / -/.test(own) && mayEndRange(time, true, offset);
    // Mail writes -0500, and no range is written so.
    if (/^-\d{4}$/.test(own) && gap) return mayEndRange(time, true, offset);
    const isAttached = !gap && !hasSeconds && index > at;
    return (
      isAttached || /[\u2010-\u2013]\d\d:?\d*$/.test(text) || mayEndRange(time, hasSeconds, offset)
    );
  });
}

/** The offset that the zones in a reading agree on. `wall` is its date and time. */
export function agreedOffset(
  cast: readonly Cast[],
  time: number,
  wall: number,
  reading: Reading,
): number | undefined | Reason {
  const { language, timeZone, text } = reading;
  const zones = meaningsOf(cast, "zone");
  if (!zones.length) return;
  if (hasRange(cast, time, reading)) return RANGE;
  const [offset, ...others] = zones.flatMap((zone) => zone.offset ?? []);
  const [name, ...otherNames] = zones.flatMap((zone) =>
    zone.offset === undefined ? [zone.name] : [],
  );
  if (
    others.some((each) => each !== offset) ||
    otherNames.some((each) => each !== name && each !== "comment")
  ) {
    return TWO_ZONES;
  }
  if (name === undefined || name === "comment") return offset;
  const own =
    timeZone === undefined ? undefined : offsetByName(name, wall, language.locale, timeZone);
  if (offset !== undefined) {
    if (own === offset) return offset;
    // "at" and "past" have the shape of an abbreviation, but not its capitals.
    const isLabel =
      zones.some((zone) => !zone.name) && text.replace("ChST", "CHST").includes(name.toUpperCase());
    return isLabel && fitsOffset(name, offset) ? offset : TWO_ZONES;
  }
  // Outside mail, CST is as likely China's.
  const inMail = name[0] === "c" && !MAIL_LAYOUT.test(text) ? undefined : offsetInMail(name);
  // With its weekday, the text is surely mail, where the name has another meaning.
  if (own !== undefined && (inMail ?? own) !== own && /^[a-z]{3},/i.test(text)) return OTHER_ZONE;
  return own ?? inMail ?? (timeZone === undefined ? DOUBTFUL_ZONE : OTHER_ZONE);
}
