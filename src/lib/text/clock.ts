import type { DateLanguage } from "./date-words.js";
import { HOUR, millisecondsOf, offsetOf } from "./moment.js";

/** A time of day as it was written, with the text that stood around it. */
export interface Clock {
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  /** The hours that "am" or "pm" allows. */
  hours: Set<number> | undefined;
  offset: number | undefined;
  rest: string;
}

const TIME = /(?<![\d:])(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?![\d:])/;
const FRENCH_TIME = /(?<!\d)(\d\d?) ?h ?(\d\d)(?: min (\d\d) s)?(?!\d)/;
const EAST_ASIAN_TIME = /(?<!\d)(\d\d?)[時时시] ?(\d\d?)[分분](?: ?(\d\d?)[秒초])?/;
const HOUR_ALONE = /(?<= )(\d\d?)(?= ?[ap]m\b)/;
/** Only after a year or a word, so that the date 05.03.24 is not taken for a time. */
const DOTTED_TIME = /(?<=\d\d,? |\d\d \p{L}{1,5} )(\d\d?)\.(\d\d)(?:\.(\d\d))?(?![\d.])/u;

const BARE_OFFSET = /^ ?(?:z|([+-])(\d\d)(?::?(\d\d))?)(?= |$)/;
const NAMED_ZONE =
  /(?<![\p{L}\p{M}])(?:gmt|utc?|([ecmp])([sd])t)(?: ?([+-])(\d\d?)(?::?(\d\d))?)?(?= |$)/u;
/** What follows the zone in mail and in `Date.prototype.toString`. */
const COMMENT = /^ \([^()]*\)$/;
const RFC_2822_DATE = /^(?:[a-z]{3}, )?\d\d? [a-z]{3} \d{4} $/;

function hoursFrom(first: number): Set<number> {
  return new Set(Array.from({ length: 12 }, (_, index) => first + index));
}

/** Takes the zone out of the text after a time. */
function takeZone(after: string, inMail: boolean): [offset: number | undefined, rest: string] {
  let offset: number | undefined;
  let match = BARE_OFFSET.exec(after);
  if (match) {
    const [, sign = "+", hours = 0, minutes = 0] = match;
    offset = offsetOf(sign, +hours, +minutes);
  } else if ((match = NAMED_ZONE.exec(after))) {
    const [, region, season, sign = "+", hours = 0, minutes = 0] = match;
    // RFC 2822 defines the zones of the United States. Elsewhere, CST is as likely China's.
    if (region && (match[3] || (region === "c" && !inMail))) return [undefined, after];
    offset = region
      ? ((season === "d" ? -4 : -5) - "ecmp".indexOf(region)) * HOUR
      : offsetOf(sign, +hours, +minutes);
  } else {
    return [undefined, after];
  }
  const tail = after.slice(match.index + match[0].length);
  return [offset, `${after.slice(0, match.index)} ${COMMENT.test(tail) ? "" : tail}`];
}

/** Finds the time of day in normalized text, with its "am" or "pm" and its zone. */
export function takeClock(
  text: string,
  { dottedTime, periodFirst }: DateLanguage,
): Clock | undefined {
  const match =
    TIME.exec(text) ??
    FRENCH_TIME.exec(text) ??
    EAST_ASIAN_TIME.exec(text) ??
    (dottedTime ? DOTTED_TIME.exec(text) : null) ??
    HOUR_ALONE.exec(text);
  if (!match) return;
  const [, hour, minute = 0, second = 0, fraction] = match;
  let before = text.slice(0, match.index);
  let after = text.slice(match.index + match[0].length);
  let period = /^ ?([ap])m\b/.exec(after);
  if (period) after = after.slice(period[0].length);
  else if (periodFirst && (period = /\b([ap])m ?$/.exec(before)))
    before = before.slice(0, period.index);
  const [offset, rest] = takeZone(after, RFC_2822_DATE.test(before));
  return {
    hour: +hour!,
    minute: +minute,
    second: +second,
    millisecond: millisecondsOf(fraction),
    hours: period ? hoursFrom(period[1] === "a" ? 0 : 12) : undefined,
    offset,
    rest: `${before} ${rest}`,
  };
}
