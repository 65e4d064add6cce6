import { constrainDate } from "../lib/constraints/date.js";
import { WRONG_TYPE } from "../lib/faults.js";
import { MAX_TEXT } from "../lib/limits.js";
import type { Constrain, Fault, Options } from "../lib/protocol.js";
import { createParse } from "../lib/text/create-parse.js";
import { numberToDate, readDate } from "../lib/text/date.js";
import { dateSettings } from "../lib/text/date-options.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { DateOptions, DateTextOptions } from "../lib/types/options.js";
import { isDate } from "./is.js";

function take(value: unknown, options: Options): Date | Fault {
  if (typeof value === "number") return numberToDate(value, dateSettings(options).unit);
  return isDate(value) ? value : WRONG_TYPE;
}

const constrain: Constrain<Date> = (date, options) => {
  dateSettings(options);
  return constrainDate(date, options);
};

/**
 * Takes a date, a time value, or text that spells a date without doubt. Text with no offset is in
 * UTC, or in `timeZone`.
 *
 * @example
 * parseDate("5 March 2024").toISOString(); // "2024-03-05T00:00:00.000Z"
 * parseDate("03/04/2024", { locale: "en-GB" }).toISOString(); // "2024-04-03T00:00:00.000Z"
 */
export const parseDate: Ensure<Date, DateOptions & DateTextOptions> = /* @__PURE__ */ createParse({
  name: "a date",
  is: isDate,
  read: (text: string, options: Options): Date | Fault => readDate(text, dateSettings(options)),
  take,
  constrain,
  maxText: MAX_TEXT,
});

export default parseDate;
