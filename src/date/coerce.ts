import { readIsoTime } from "../lib/calendar/iso.js";
import { coerceTimeValue } from "../time-value/coerce.js";
import { isDate } from "./is.js";

/**
 * Converts a time value or ISO 8601 text to a `Date`, or returns `null`. Text with no offset is
 * read as UTC.
 *
 * @example
 * coerceDate("2024-03-05T10:00")?.toISOString(); // "2024-03-05T10:00:00.000Z"
 * coerceDate("2023-02-29"); // null
 */
export function coerceDate(value: unknown): Date | null {
  if (typeof value === "object") return isDate(value) ? value : null;
  const time =
    typeof value === "string"
      ? readIsoTime(value)
      : typeof value === "number"
        ? coerceTimeValue(value)
        : null;
  return time === null ? null : new Date(time);
}

export default coerceDate;
