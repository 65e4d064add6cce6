import { type Fault, WRONG_TYPE } from "../issues/faults.js";
import { MAX_TIME } from "../limits.js";
import type { Place } from "./create-parse.js";
import { checkZone, type DateSettings } from "./date-options.js";
import { dateLanguage } from "./date-words.js";
import { fold } from "./fold.js";
import { readIso } from "./iso.js";
import { checkLocale } from "./locale.js";
import { millisecondsOf, type Moment, wallTime } from "./moment.js";
import { readWritten } from "./written-date.js";
import { instantIn, type Zone } from "./zone.js";

const BARE_NUMBER = /^([+-]?)(\d+)(?:\.(\d+))?$/;

const DOUBTFUL_NUMBER: Fault = {
  code: "ambiguous",
  cause: "a bare number could be seconds or milliseconds; set the epochUnit option",
};
const OUT_OF_RANGE: Fault = { code: "range", rule: "limit", expected: "within the range of dates" };

function toDate(time: number): Date | Fault {
  return Math.abs(time) <= MAX_TIME ? new Date(time) : OUT_OF_RANGE;
}

/** A number as a date: whole milliseconds, or seconds where `epochUnit` says so. */
export function numberToDate(number: number, unit = 1): Date | Fault {
  if (Number.isNaN(number) || (unit === 1 && !Number.isInteger(number))) return WRONG_TYPE;
  return toDate(Math.round(number * unit));
}

function momentToDate(
  moment: Moment,
  { disambiguation }: DateSettings,
  zone: Zone | undefined,
): Date | Fault {
  const wall = wallTime(moment);
  if (typeof wall !== "number") return wall;
  if (moment.offset !== undefined || !zone) return toDate(wall - (moment.offset ?? 0));
  const time = instantIn(zone, wall, moment.time === undefined, disambiguation);
  return typeof time === "number" ? toDate(time) : time;
}

export function readDate(text: string, settings: DateSettings, place: Place): Date | Fault {
  const { unit } = settings;
  const locale = checkLocale(place.locale);
  const zone = checkZone(place.timeZone);
  // With `epochUnit`, 20240305 is a number like any other.
  const iso = unit ? undefined : readIso(text);
  if (iso) return momentToDate(iso, settings, zone);
  const plain = fold(text);
  const [, sign, whole, fraction] = BARE_NUMBER.exec(plain) ?? [];
  if (whole && unit) {
    const time = +whole * unit + (unit === 1 ? +`0.${fraction ?? 0}` : millisecondsOf(fraction));
    return numberToDate(sign === "-" ? -time : time);
  }
  const moment =
    readIso(plain) ??
    (whole ? DOUBTFUL_NUMBER : readWritten(plain, dateLanguage(locale ?? ""), settings.firstYear));
  return "year" in moment ? momentToDate(moment, settings, zone) : moment;
}
