import type { PartialGuard } from "../lib/types/guard.js";
import { createFormat } from "./private/create-format.js";

function test(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const [year, month, day] = text.split("-").map(Number) as [number, number, number];
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return day >= 1 && day <= days;
}

/**
 * Checks whether the value is an RFC 3339 date, such as `"2024-03-05"`, for a day that exists.
 *
 * @example
 * isIsoDate("2024-02-29"); // true
 * isIsoDate("2023-02-29"); // false
 */
export const isIsoDate: PartialGuard<string> = /* @__PURE__ */ createFormat("iso-date", test);

export default isIsoDate;
