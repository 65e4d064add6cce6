/* The entry to the date parser. It chooses the reader for a text, and applies the time zone. */
import { isReason } from "../../arguments/is-reason.js";
import type { Reason } from "../../arguments/reasons.js";
import { readIso } from "../../calendar/iso.js";
import { type Moment, wallTime } from "../../calendar/moment.js";
import type { Place } from "../create-parse.js";
import { fold } from "../fold.js";
import { checkLocale } from "../locale.js";
import { readAnnotated } from "./annotations.js";
import { DOUBTFUL_NUMBER, toDate, BARE_NUMBER, readTimestamp } from "./epoch.js";
import { isOtherYear, doubtfulCalendar } from "./locale/calendar.js";
import { dateLanguage } from "./locale/language.js";
import { checkZone, type DateSettings } from "./options.js";
import { mayEndRange, RANGE } from "./written/clock.js";
import { readWritten } from "./written/read.js";
import { DOUBTFUL_MIDNIGHT } from "./written/time.js";
import { type Zone, instantIn } from "./zone/zone.js";

/** The date of a moment. `zone` applies if the moment has no offset, and the default is UTC. */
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

/** Whether the negative offset of an ISO date could be the end of a range, as in 2024-03-05 09:00-11:00. */
function mayBeRange(time: number, offset: number, text: string): boolean {
  const hasSeconds = /:\d\d:\d\d|\d{6}[.,-]/.test(text);
  // Only a program writes the T, so there it is an offset unless no zone has that offset.
  if (/\dt/i.test(text)) return !hasSeconds && mayEndRange(time, true, offset);
  return mayEndRange(time, hasSeconds || /-\d{4}$/.test(text), offset);
}

/** The reason to doubt that text in the form of ISO 8601 is meant as ISO 8601, if there is one. */
function doubtOfIso(moment: Moment, text: string, locale: string | undefined): Reason | undefined {
  const { year, time, offset = 0 } = moment;
  if (offset < 0 && mayBeRange(time!, offset, text)) return RANGE;
  if (!locale) return;
  // Some locales write the hour after midnight as 24.
  if (text.includes(" 24:")) return DOUBTFUL_MIDNIGHT;
  if (isOtherYear(year, dateLanguage(locale))) return doubtfulCalendar(locale);
}

/** A few locales write year-day-month in the form of ISO 8601. With a T, it is always ISO 8601. */
function mayBeYearDayMonth(text: string, locale: string | undefined): boolean {
  return !!locale && /^\d{4}-\d\d-\d\d(?: |$)/.test(text) && dateLanguage(locale).hasYearDayMonth;
}

/** Reads ISO 8601 that was typed with other digits or dashes, or with the colons of EXIF's date. */
function readLooseIso(text: string, plain: string): Moment | Reason | undefined {
  const moment = readIso(plain.replace(/^(\d{4}):(\d\d):/, "$1-$2-"));
  if (!moment) return BARE_NUMBER.test(plain) ? DOUBTFUL_NUMBER : undefined;
  // An en dash between two times joins a range. It is not the minus of an offset.
  const isRange = moment.offset! < 0 && /:\d\d[\u2010-\u2013]\d\d:/.test(text);
  return isRange ? RANGE : moment;
}

/** Reads a date as ISO 8601, as a timestamp, or else as people write it. */
export function readDate(text: string, settings: DateSettings, place: Place): Date | Reason {
  const { unit, firstYear } = settings;
  const locale = checkLocale(place.locale);
  const zone = checkZone(place.timeZone);

  // With `epochUnit`, 20240305 is a timestamp and not a date.
  const exactIso = unit ? undefined : readIso(text);
  const plain = exactIso ? text : fold(text);
  const timestamp = unit && readTimestamp(plain, unit);
  if (timestamp) return timestamp;

  const iso = exactIso ?? readLooseIso(text, plain);
  if (iso && !("year" in iso)) return iso;
  if (iso && !mayBeYearDayMonth(plain, locale))
    return doubtOfIso(iso, plain, locale) ?? momentToDate(iso, settings, zone);

  const annotated = plain.endsWith("]") ? readAnnotated(plain) : undefined;
  if (typeof annotated === "string") return readDate(annotated, settings, place);
  if (isReason(annotated)) return annotated;
  if (annotated) return momentToDate(annotated.moment, settings, annotated.zone ?? zone);

  const timeZone = (place.timeZone as string | undefined) ?? undefined;
  const moment = readWritten({ language: dateLanguage(locale ?? ""), timeZone, firstYear, text });
  return "year" in moment ? momentToDate(moment, settings, zone) : moment;
}
