import { isReason } from "../../arguments/is-reason.js";
import { type Reason, WRONG_TYPE } from "../../arguments/reasons.js";
import { readIso } from "../../calendar/iso.js";
import { type Moment, wallTime, millisecondsOf } from "../../calendar/moment.js";
import { MAX_TIME } from "../../limits.js";
import type { Place } from "../create-parse.js";
import { fold } from "../fold.js";
import { checkLocale } from "../locale.js";
import { readAnnotated } from "./annotations.js";
import { isOtherYear, doubtfulCalendar } from "./calendar.js";
import { mayEndRange, RANGE } from "./clock.js";
import { DOUBTFUL_NUMBER } from "./epoch.js";
import { dateLanguage } from "./language.js";
import { checkZone, type DateSettings } from "./options.js";
import { DOUBTFUL_MIDNIGHT } from "./written-time.js";
import { readWritten } from "./written.js";
import { instantIn, type Zone } from "./zone.js";

const BARE_NUMBER = /^([+-]?)(\d+)(?:\.(\d+))?$/;

const OUT_OF_RANGE: Reason = {
  code: "range",
  rule: "limit",
  expected: "within the range of dates",
};

function toDate(time: number): Date | Reason {
  return Math.abs(time) <= MAX_TIME ? new Date(time) : OUT_OF_RANGE;
}

/** A number as a date: whole milliseconds, or seconds where `epochUnit` says so. */
export function numberToDate(number: number, unit = 1): Date | Reason {
  if (Number.isNaN(number) || (unit === 1 && !Number.isInteger(number))) return WRONG_TYPE;
  return toDate(Math.round(number * unit));
}

function momentToDate(
  moment: Moment,
  { disambiguation }: DateSettings,
  zone: Zone | undefined,
): Date | Reason {
  const wall = wallTime(moment);
  if (typeof wall !== "number") return wall;
  if (moment.offset !== undefined || !zone) return toDate(wall - (moment.offset ?? 0));
  const time = instantIn(zone, wall, moment.time === undefined, disambiguation);
  return typeof time === "number" ? toDate(time) : time;
}

/** Why text that has ISO 8601's form may be meant otherwise. It costs the common forms one test. */
function doubtOfIso(moment: Moment, text: string, locale: string | undefined): Reason | undefined {
  const { time, offset } = moment;
  if (offset! < 0) {
    const hasSeconds = /:\d\d:\d\d|\d{6}[.,-]/.test(text);
    // After a T it is a program's offset, unless no zone has it.
    const isRange = /\dt/i.test(text)
      ? !hasSeconds && mayEndRange(time!, true, offset!)
      : mayEndRange(time!, hasSeconds || /-\d{4}$/.test(text), offset!);
    if (isRange) return RANGE;
  }
  // Some locales write midnight so, in this very form.
  if (locale && text.includes(" 24:")) return DOUBTFUL_MIDNIGHT;
  return locale && isOtherYear(moment.year, dateLanguage(locale))
    ? doubtfulCalendar(locale)
    : undefined;
}

export function readDate(text: string, settings: DateSettings, place: Place): Date | Reason {
  const { unit, firstYear } = settings;
  const locale = checkLocale(place.locale);
  const zone = checkZone(place.timeZone);
  // With `epochUnit`, 20240305 is a number like any other.
  let moment: Moment | Reason | undefined = unit ? undefined : readIso(text);
  const plain = moment ? text : fold(text);
  if (!moment) {
    const [, sign, whole, fraction] = BARE_NUMBER.exec(plain) ?? [];
    if (whole && unit) {
      const time = +whole * unit + (unit === 1 ? +`0.${fraction ?? 0}` : millisecondsOf(fraction));
      return numberToDate(sign === "-" ? -time : time);
    }
    // EXIF has colons in its date.
    moment = readIso(plain.replace(/^(\d{4}):(\d\d):/, "$1-$2-"));
    if (!moment && whole) return DOUBTFUL_NUMBER;
    // A dash of typography joins a range, and is no sign.
    if ((moment?.offset ?? 0) < 0 && /:\d\d[\u2010-\u2013]\d\d:/.test(text)) return RANGE;
    const annotated = !moment && plain.endsWith("]") ? readAnnotated(plain) : undefined;
    if (typeof annotated === "string") return readDate(annotated, settings, place);
    if (annotated)
      return isReason(annotated)
        ? annotated
        : momentToDate(annotated[0], settings, annotated[1] ?? zone);
  }
  // A few locales write year-day-month in the same form. Only ISO 8601 has the T.
  if (
    moment &&
    locale &&
    /^\d{4}-\d\d-\d\d(?: |$)/.test(plain) &&
    dateLanguage(locale).hasYearDayMonth
  )
    moment = undefined;
  moment = moment
    ? (doubtOfIso(moment as Moment, plain, locale) ?? moment)
    : readWritten({
        language: dateLanguage(locale ?? ""),
        timeZone: (place.timeZone as string | undefined) ?? undefined,
        firstYear,
        text,
      });
  return "year" in moment ? momentToDate(moment, settings, zone) : moment;
}
