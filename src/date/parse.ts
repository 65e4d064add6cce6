import { constrainDate, showTime } from "../lib/arguments/constraints/date.js";
import { type Reason, WRONG_TYPE } from "../lib/arguments/reasons.js";
import { isValidDate } from "../lib/brands/date.js";
import { MAX_TEXT } from "../lib/limits.js";
import { createParse } from "../lib/text/create-parse.js";
import { numberToDate } from "../lib/text/date/epoch.js";
import { type DateSettings, readDateSettings } from "../lib/text/date/options.js";
import { readDate } from "../lib/text/date/read.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { DateOptions, DateTextOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";

function take(value: unknown, { unit }: DateSettings): Date | Reason {
  if (typeof value === "number") return numberToDate(value, unit);
  return isValidDate(value) ? (value as Date) : WRONG_TYPE;
}

/**
 * Reads a `Date` from text, or throws. Ambiguous text such as `"03/04/2024"` is rejected until you
 * set `locale`. Text with no offset is read in `timeZone`, which is UTC by default.
 *
 * It also accepts a `Date`, or a number of milliseconds since 1970. For Unix seconds, set
 * `epochUnit: "seconds"`, or you get a day in 1970.
 *
 * @example
 * parseDate("5 March 2024").toISOString(); // "2024-03-05T00:00:00.000Z"
 * parseDate("03/04/2024", { locale: "en-GB" }).toISOString(); // "2024-04-03T00:00:00.000Z"
 */
export const parseDate: Ensure<Date, DateOptions & DateTextOptions, None, Date | string> =
  /* @__PURE__ */ createParse({
    id: "date",
    name: "a date",
    is: isValidDate,
    readSettings: readDateSettings,
    read: readDate,
    take,
    constrain: constrainDate,
    showBound: showTime,
    maxText: MAX_TEXT,
  });

export default parseDate;
