/* Reads durations such as "1h 30m", "PT90M" and "1:30:00" as milliseconds. */
import { isReason } from "../../arguments/is-reason.js";
import { type Options, getOption } from "../../arguments/options/read.js";
import { usageError } from "../../arguments/options/usage-error.js";
import { type Reason, WRONG_TYPE } from "../../arguments/reasons.js";
import type { Place } from "../create-parse.js";
import { fold } from "../fold.js";
import { joinPatterns } from "../join-patterns.js";
import { checkLocaleOption, checkLocale } from "../locale.js";
import { MISPLACED, NO_PLACE } from "./decimal.js";
import { add, type Fraction, readScaled } from "./quantity.js";
import { PAST_SAFE_RANGE } from "./safe-range.js";

/** Each unit in nanoseconds, the longest first. */
const UNITS = [
  [/^(?:w|wks?|weeks?)$/, 604_800_000_000_000n],
  [/^(?:d|days?)$/, 86_400_000_000_000n],
  [/^(?:h|hrs?|hours?)$/, 3_600_000_000_000n],
  [/^(?:m|mins?|minutes?)$/, 60_000_000_000n],
  [/^(?:s|secs?|seconds?)$/, 1_000_000_000n],
  [/^(?:ms|msecs?|millis|milliseconds?)$/, 1_000_000n],
  [/^(?:[uµμ]s|microseconds?)$/, 1000n],
  [/^(?:ns|nanoseconds?)$/, 1n],
] as const;

const MONTHS_OR_YEARS = /^(?:mos?|mons?|mths?|months?|y|yrs?|years?)$/i;

/** The P1Y2M3W4D of an ISO 8601 duration. Each part is optional. */
const ISO_DATE_PART =
  /^P(?:(\d+(?:[.,]\d+)?)Y)?(?:(\d+(?:[.,]\d+)?)M)?(?:([\d.,]+)W)?(?:([\d.,]+)D)?$/i;
/** The 5H6M7.5S after its T. At least one part is needed. */
const ISO_TIME_PART = /^(?=.)(?:([\d.,]+)H)?(?:([\d.,]+)M)?(?:([\d.,]+)S)?$/i;

/** 1:30:00.5, with whatever comes before it. */
const CLOCK = /^((?:.*\D)?)(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/;
/** The days before a clock: "2." in .NET, "2 days, " in Python, and "2 days -" in Postgres. */
const DAYS = /^(?:(\d+)\.|(\d+) days?(, | [+-]?))?$/i;

/** Digits with any separators between them, and an optional exponent. */
const TERM_NUMBER = /([\d.](?:[\d.,' _\u066b]*\d)?(?:e[+-]?\d+)?) */iy;
/** A word, which may be abbreviated with a full stop. Only the last number may lack one. */
const TERM_UNIT = /(?:([a-zµμ]+)(?:\.(?![^ ,]))?|$)/iy;
/** A comma, spaces or "and", if another number follows. */
const TERM_SEPARATOR = /(?:,? +(?:and +)?(?=[\d.])|,(?=\d))?/iy;
/** One term, such as the "1.5 hours, and " of "1.5 hours, and 10 s". */
const TERM = /* @__PURE__ */ joinPatterns([TERM_NUMBER, TERM_UNIT, TERM_SEPARATOR]);

const NO_UNIT: Reason = {
  code: "ambiguous",
  cause: "a bare number could be in any unit; write one, as in 30s, or set the unit option",
};
const PART_WITHOUT_UNIT: Reason = { code: "ambiguous", cause: "its last number has no unit" };
const NO_FIXED_LENGTH: Reason = {
  code: "ambiguous",
  cause: "months and years have no fixed length; write days",
};
const CAPITAL_M: Reason = { code: "ambiguous", cause: "M could be minutes or months; write min" };
const SHORT_CLOCK: Reason = {
  code: "ambiguous",
  cause: "it could be hours and minutes or minutes and seconds; write the units",
};
const UNKNOWN_UNIT: Reason = { code: "type", cause: "the units are ms, s, m, h, d and w" };
const OUT_OF_ORDER: Reason = { code: "type", cause: "each unit stands once, the longest first" };

const DOUBTFUL_SIGN: Reason = {
  code: "ambiguous",
  cause:
    "the minus could be that of the days alone or of the whole; give the time a sign of its own",
};

/** A number and its unit. `isOpposite` is set if its sign differs from the whole duration's. */
type Term = readonly [number: string, unit: string, isOpposite?: boolean];

function factorOf(unit: string): bigint | undefined {
  return UNITS.find(([names]) => names.test(unit.toLowerCase()))?.[1];
}

export function readDurationSettings(options: Options): string | undefined {
  checkLocaleOption(options);
  const unit = getOption(options, "unit");
  return unit === undefined || (typeof unit === "string" && factorOf(unit))
    ? unit
    : usageError("unit", '"ms", "s", "m", "h", "d" or "w"');
}

/** The terms of an ISO 8601 duration. Its decimal mark is a comma or a point, in every locale. */
function isoTerms(text: string): Term[] | Reason {
  const [date, time, extra] = text.split(/t/i);
  const dateMatch = ISO_DATE_PART.exec(date!);
  const timeMatch = time === undefined ? [] : ISO_TIME_PART.exec(time);
  if (!dateMatch || !timeMatch || extra !== undefined || text.length < 3) return WRONG_TYPE;
  const [, years = "", months = "", weeks, days] = dateMatch;
  const [, hours, minutes, seconds] = timeMatch;
  if (/[1-9]/.test(years + months)) return NO_FIXED_LENGTH;
  const numbers = [weeks, days, hours, minutes, seconds];
  if (numbers.some((number = "") => number.split(/[.,]/).length > 2)) return MISPLACED;
  return numbers.flatMap((number, index) =>
    number ? [[number.replace(",", "."), "wdhms"[index]!] as const] : [],
  );
}

/**
 * The terms of a clock and any days before it, or `undefined` for other text. The clock has its own
 * sign: to Python, "-1 day, 23:59:59" is minus one second.
 */
function clockTerms(text: string, isNegative: boolean): Term[] | Reason | undefined {
  const [, lead, ...numbers] = CLOCK.exec(text) ?? [];
  const daysMatch = lead !== undefined && DAYS.exec(lead);
  if (!daysMatch) return;
  const [, dotNetDays, days = dotNetDays, separator = ""] = daysMatch;
  // After its days, .NET always writes an hour from 00 to 23.
  if (dotNetDays && !/^(?:[01]\d|2[0-3])$/.test(numbers[0]!)) return;
  if (isNegative && separator === " ") return DOUBTFUL_SIGN;
  const isOpposite = !!separator && separator.endsWith("-") !== isNegative;
  return [
    [days ?? "0", "d"],
    ...numbers.map((number, index): Term => [number, "hms"[index]!, isOpposite]),
  ];
}

/** The terms of text such as "1h 30m". `unit` applies to a single number that has none. */
function writtenTerms(text: string, unit: string | undefined): Term[] | Reason {
  const terms: Term[] = [];
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length;) {
    const [, number, name] = TERM.exec(text) ?? [];
    if (!number) return /^\d+:\d\d$/.test(text) ? SHORT_CLOCK : WRONG_TYPE;
    // Zero is the same in every unit.
    if (!name && !terms.length && /^0+$/.test(number)) return [["0", "ms"]];
    if (!name && terms.length) return PART_WITHOUT_UNIT;
    if (!name && !unit) return NO_UNIT;
    if (MONTHS_OR_YEARS.test(name ?? "")) return NO_FIXED_LENGTH;
    // Next to a capital H or S, a capital M is minutes.
    if (name === "M" && !/\d ?[HS]/.test(text)) return CAPITAL_M;
    terms.push([number, name ?? unit!]);
  }
  return terms.length ? terms : WRONG_TYPE;
}

/** Adds the terms exactly, and returns milliseconds. Their units must be in descending order. */
function sum(terms: readonly Term[], isNegative: boolean, place: Place): number | Reason {
  let total: Fraction = [0n, 0];
  let previous: bigint | undefined;
  for (const [number, unit, isOpposite] of terms) {
    const factor = factorOf(unit);
    if (!factor) return UNKNOWN_UNIT;
    if (previous && factor >= previous) return OUT_OF_ORDER;
    previous = factor;
    const part = readScaled(number, factor, place, true);
    if (isReason(part)) return part;
    total = add(total, isOpposite ? [-part[0], part[1]] : part);
  }
  // The total is in nanoseconds, so the point moves six more places.
  const [digits, scale] = total;
  const milliseconds = Number(`${digits}e-${scale + 6}`);
  if (Math.abs(milliseconds) > Number.MAX_SAFE_INTEGER) return PAST_SAFE_RANGE;
  return isNegative ? 0 - milliseconds : milliseconds;
}

export function readDuration(
  text: string,
  unit: string | undefined,
  place: Place,
): number | Reason {
  checkLocale(place.locale);
  const plain = fold(text);
  const body = plain.replace(/^[+-]/, "");
  const isNegative = plain[0] === "-";
  const clock = clockTerms(body, isNegative);
  const isIso = /^p/i.test(body);
  const terms = clock ?? (isIso ? isoTerms(body) : writtenTerms(body, unit));
  return isReason(terms) ? terms : sum(terms, isNegative, clock || isIso ? NO_PLACE : place);
}

/** Converts a number, which is in the `unit` option's unit unless it is a result already. */
export function takeDuration(
  value: unknown,
  unit: string | undefined,
  isResult: boolean,
): number | Reason {
  if (!Number.isFinite(value)) return WRONG_TYPE;
  const number = value as number;
  return sum([[`${Math.abs(number)}`, (!isResult && unit) || "ms"]], number < 0, NO_PLACE);
}
