import { showTime } from "./lib/arguments/constraints/date.js";
import type { Message, MessageDetails, RuleName } from "./lib/types/messages.js";
import { hasOwn } from "./lib/values/properties.js";

/** What a value of each type that people fill in must be. */
const TYPES: Readonly<Record<string, string | undefined>> = {
  string: "text",
  number: "a number",
  finite: "a number",
  integer: "a whole number",
  "safe-integer": "a whole number",
  "big-int": "a whole number",
  "natural-number": "a whole number, zero or more",
  "array-length": "a whole number, zero or more",
  boolean: "yes or no",
  date: "a valid date",
  "time-value": "a valid date",
  url: "a valid web address",
  duration: "a length of time, such as 30 minutes",
  "byte-size": "a size, such as 10 MB",
  "one-of": "one of the choices",
  array: "a list",
  iterable: "a list",
  blob: "a file",
};

const FORMATS: Readonly<Record<string, string | undefined>> = {
  email: "a valid email address",
  uuid: "a valid UUID",
  hostname: "a valid host name",
  ipv4: "a valid IPv4 address",
  ipv6: "a valid IPv6 address",
  "iso-date": "a valid date, written as year-month-day",
  "iso-date-time": "a valid date and time, with its time zone",
};

const DOUBTS: Readonly<Record<string, string | undefined>> = {
  date: "write it as year-month-day, with the year in full",
  duration: "write it in seconds, minutes, hours or days",
};

/** Units, the largest first, and how many of the smallest each is. */
const SCALES: Readonly<Record<string, Record<string, number> | undefined>> = {
  duration: { day: 864e5, hour: 36e5, minute: 6e4, second: 1e3, millisecond: 1 },
  "byte-size": { gigabyte: 1e9, megabyte: 1e6, kilobyte: 1e3, byte: 1 },
};

function lookUp<T>(table: Readonly<Record<string, T>>, key: unknown): T | undefined {
  return hasOwn(table, key as string) ? table[key as string] : undefined;
}

function mustBe(what: string | undefined, otherwise: string): string {
  return what ? `Must be ${what}` : otherwise;
}

function count(number: unknown, noun: string): string {
  return `${String(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** In `forDates`, % stands for the time. */
function inRange({ type, bound }: MessageDetails, forNumbers: string, forDates: string): string {
  if (type === "date") {
    const iso = showTime(bound as number);
    const time = iso.replace("T00:00:00.000Z", "").replace(/T(.{8}).*/, " $1 UTC");
    return `Must be ${forDates.replace("%", time)}`;
  }
  const scale = lookUp(SCALES, type);
  const unit =
    scale && Object.entries(scale).find(([, size]) => size === 1 || (bound && +bound % size === 0));
  return `Must be ${forNumbers} ${unit ? count(Number(bound) / unit[1], unit[0]) : String(bound)}`;
}

function ofLength({ type, bound }: MessageDetails, side: string): string {
  return type === "string"
    ? `Must be ${side} ${count(bound, "character")}`
    : `Must have ${side} ${count(bound, type === "uint8-array" ? "byte" : "item")}`;
}

/**
 * A full set of `messages` in plain English, for the person who fills in a form. None of them
 * quotes the value, a pattern or an option's name.
 *
 * @example
 * ensureString("abc", { minLength: 8, messages: plainMessages }); // throws "Must be at least 8 characters"
 */
export const plainMessages: Readonly<Record<RuleName, Message>> = /* @__PURE__ */ Object.freeze({
  missing: "Required",
  type: ({ type }: MessageDetails) => mustBe(lookUp(TYPES, type), "Is not valid"),
  ambiguous: ({ type }: MessageDetails) => {
    const remedy = lookUp(DOUBTS, type);
    return `Could be read in more than one way${remedy ? `; ${remedy}` : ""}`;
  },
  limit: "Is too long or too large",
  custom: "Is not valid",
  unknownKey: "Is not a known field",
  min: (details: MessageDetails) => inRange(details, "at least", "% or later"),
  max: (details: MessageDetails) => inRange(details, "at most", "% or earlier"),
  above: (details: MessageDetails) => inRange(details, "more than", "after %"),
  below: (details: MessageDetails) => inRange(details, "less than", "before %"),
  multipleOf: "Must be a multiple of %b",
  minLength: (details: MessageDetails) => ofLength(details, "at least"),
  maxLength: (details: MessageDetails) => ofLength(details, "at most"),
  denyEmpty: "Must not be empty",
  denyBlank: "Must not be blank",
  pattern: "Is not in the right format",
  format: ({ bound }: MessageDetails) =>
    mustBe(lookUp(FORMATS, bound), "Is not in the right format"),
});

export default plainMessages;
