/* Dates that are given as a number of seconds or milliseconds since 1970. */
import { type Reason, WRONG_TYPE } from "../../arguments/reasons.js";
import { millisecondsOf } from "../../calendar/moment.js";
import { MAX_TIME } from "../../limits.js";

export const DOUBTFUL_NUMBER: Reason = {
  code: "ambiguous",
  cause: "a bare number could be seconds or milliseconds; set the epochUnit option",
};

export const BARE_NUMBER = /^([+-]?)(\d+)(?:\.(\d+))?$/;

const OUT_OF_RANGE: Reason = {
  code: "range",
  rule: "limit",
  expected: "within the range of dates",
};

export function toDate(time: number): Date | Reason {
  return Math.abs(time) <= MAX_TIME ? new Date(time) : OUT_OF_RANGE;
}

/**
 * Converts a timestamp. `unit` is the milliseconds in one of its units. A fraction of a millisecond
 * is rejected.
 */
export function numberToDate(number: number, unit = 1): Date | Reason {
  if (Number.isNaN(number) || (unit === 1 && !Number.isInteger(number))) return WRONG_TYPE;
  return toDate(Math.round(number * unit));
}

/** Reads a timestamp such as `1709654645.5`, or returns `undefined` for any other text. */
export function readTimestamp(text: string, unit: number): Date | Reason | undefined {
  const [, sign, whole, fraction] = BARE_NUMBER.exec(text) ?? [];
  if (!whole) return;
  const rest = unit === 1 ? +`0.${fraction ?? 0}` : millisecondsOf(fraction);
  const time = +whole * unit + rest;
  return numberToDate(sign === "-" ? -time : time);
}
