import { isPrototypeObject } from "./prototype.js";
import { hasSlots } from "./slot.js";

// Kept from load time, since fake timers replace the global.
const { getTime } = Date.prototype;

/** Whether the value is a date, valid or not. It may throw for a hostile proxy. */
export function isAnyDate(value: unknown): value is Date {
  const date = value as Date | undefined;
  return (
    typeof date?.getFullYear === "function" &&
    typeof date.setFullYear === "function" &&
    typeof date.getTimezoneOffset === "function" &&
    typeof date.valueOf === "function" &&
    !isPrototypeObject(date) &&
    hasSlots(date, "Date", "getTime", getTime)
  );
}

export function timeOf(date: Date): number {
  try {
    return getTime.call(date);
  } catch {
    // A proxy.
    return date.getTime();
  }
}
