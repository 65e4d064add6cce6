import { isPrototypeObject } from "./prototype.js";
import { standsInFor } from "./slot.js";

// Kept from load time, since fake timers replace the global.
const { getTime } = Date.prototype;

/** The time value of a date, which is `NaN` for an invalid one. It may throw for a hostile proxy. */
export function timeIfDate(value: unknown): number | undefined {
  const date = value as Date | undefined;
  if (
    typeof date?.getFullYear !== "function" ||
    typeof date.setFullYear !== "function" ||
    typeof date.getTimezoneOffset !== "function" ||
    typeof date.valueOf !== "function" ||
    isPrototypeObject(date)
  ) {
    return;
  }
  try {
    return getTime.call(date);
  } catch {
    return standsInFor(date, "Date", "getTime") ? date.getTime() : undefined;
  }
}

export function isValidDate(value: unknown): value is Date {
  try {
    return !Number.isNaN(timeIfDate(value) ?? NaN);
  } catch {
    return false;
  }
}
