import type { PartialGuard } from "../lib/types/guard.js";
import { isIsoDate } from "./is-iso-date.js";
import { createFormat } from "./private/create-format.js";

const TIME =
  /^T([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;

const MINUTES_A_DAY = 1440;

function test(text: string): boolean {
  const match = isIsoDate(text.slice(0, 10)) && TIME.exec(text.slice(10));
  if (!match) return false;
  const [, hour, minute, second, sign, hours = 0, minutes = 0] = match;
  const offset = (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes);
  // A leap second ends the last minute of a day in UTC.
  return second !== "60" || (+hour! * 60 + +minute! - offset + 1) % MINUTES_A_DAY === 0;
}

/**
 * Checks whether the value is an RFC 3339 date and time, with seconds and an offset.
 *
 * @example
 * isIsoDateTime("2024-03-05T15:04:05+01:00"); // true
 * isIsoDateTime("2024-03-05T15:04:05"); // false
 */
export const isIsoDateTime: PartialGuard<string> = /* @__PURE__ */ createFormat(
  "iso-date-time",
  test,
);

export default isIsoDateTime;
