/* Locales whose own calendar is not the Gregorian one. */
import type { Reason } from "../../../arguments/reasons.js";
import type { DateLanguage } from "./language.js";

/** The locale with the Gregorian calendar in its Unicode extension, which comes before any `-x-`. */
function withGregorian(locale: string): string {
  const [tag = "", privateUse = ""] = locale.split(/(-x-.*)/i);
  const withoutCalendar = tag.replace(/-ca(?:-[a-z\d]{3,8})+/i, "");
  const extended = /-u-/i.test(tag)
    ? withoutCalendar.replace(/-u\b/i, "-u-ca-gregory")
    : `${tag}-u-ca-gregory`;
  return extended + privateUse;
}

export function doubtfulCalendar(locale: string): Reason {
  const remedy = /-[ux]-/i.test(locale)
    ? `set the locale option to ${withGregorian(locale)}`
    : "end the locale option with -u-ca-gregory";
  return {
    code: "ambiguous",
    cause: `only the Gregorian calendar is read; if that is meant, ${remedy}`,
  };
}

/**
 * Whether a year is closer to the locale's own calendar than to the Gregorian one, as 2567 is in
 * Thailand.
 */
export function isOtherYear(year: number, { otherYear }: DateLanguage): boolean {
  return otherYear !== undefined && Math.abs(year - otherYear) <= Math.abs(year - 2024);
}
