import { isReason } from "../arguments/is-reason.js";
import { type Reason, WRONG_TYPE } from "../arguments/reasons.js";
import { usageError } from "../arguments/options/usage-error.js";
import { getOption, type Options } from "../arguments/options/read.js";
import type { Place } from "./create-parse.js";
import { MISPLACED, NO_PLACE } from "./decimal.js";
import { fold } from "./fold.js";
import { checkLocale, checkLocaleOption } from "./locale.js";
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

const ISO_DATE_PART =
  /^P(?:(\d+(?:[.,]\d+)?)Y)?(?:(\d+(?:[.,]\d+)?)M)?(?:([\d.,]+)W)?(?:([\d.,]+)D)?$/i;
const ISO_TIME_PART = /^(?=.)(?:([\d.,]+)H)?(?:([\d.,]+)M)?(?:([\d.,]+)S)?$/i;
const CLOCK = /^((?:.*\D)?)(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/;
/** What stands before a clock: the days of .NET, or those of Python and Postgres, and the clock's own sign. */
const DAYS = /^(?:(\d+)\.|(\d+) days?(, | [+-]?))?$/i;
const TERM =
  /([\d.](?:[\d.,' _\u066b]*\d)?(?:e[+-]?\d+)?) *(?:([a-zµμ]+)(?:\.(?![^ ,]))?(?:,? +(?:and +)?(?=[\d.])|,(?=\d))?|$)/iy;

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

/** `isOpposite` is set for a part whose sign is not that of the whole. */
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

/** ISO 8601 has a comma or a point for decimals, in every locale. */
function isoTerms(text: string): Term[] | Reason {
  const [date, time, extra] = text.split(/t/i);
  const [days, hours] = [
    ISO_DATE_PART.exec(date!),
    time === undefined ? [""] : ISO_TIME_PART.exec(time),
  ];
  if (!days || !hours || extra !== undefined || text.length < 3) return WRONG_TYPE;
  if (/[1-9]/.test(`${days[1] ?? ""}${days[2] ?? ""}`)) return NO_FIXED_LENGTH;
  const numbers = [days[3], days[4], hours[1], hours[2], hours[3]];
  if (numbers.some((number = "") => number.split(/[.,]/).length > 2)) return MISPLACED;
  return numbers.flatMap((number, index) =>
    number ? [[number.replace(",", "."), "wdhms"[index]!] as const] : [],
  );
}

/** A clock, with any days before it. To Python, "-1 day, 23:59:59" is minus one second. */
function clockTerms(text: string, isNegative: boolean): Term[] | Reason | undefined {
  const [, lead = "?", ...numbers] = CLOCK.exec(text) ?? [];
  const [isClock, dotted, days = dotted, joint = ""] = DAYS.exec(lead) ?? [];
  if (isClock === undefined || (dotted && !/^(?:[01]\d|2[0-3])$/.test(numbers[0]!))) return;
  if (isNegative && joint === " ") return DOUBTFUL_SIGN;
  const isOpposite = !!joint && joint.endsWith("-") !== isNegative;
  return [
    [days ?? "0", "d"],
    ...numbers.map((number, index): Term => [number, "hms"[index]!, isOpposite]),
  ];
}

function writtenTerms(text: string, unit: string | undefined): Term[] | Reason {
  const terms: Term[] = [];
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length;) {
    const [, number, name] = TERM.exec(text) ?? [];
    if (!number) return /^\d+:\d\d$/.test(text) ? SHORT_CLOCK : WRONG_TYPE;
    // Zero is the same in every unit.
    if (!name && !terms.length && /^0+$/.test(number)) return [["0", "ms"]];
    if (!name && (terms.length || !unit)) return terms.length ? PART_WITHOUT_UNIT : NO_UNIT;
    if (/^(?:mos?|mons?|mths?|months?|y|yrs?|years?)$/i.test(name ?? "")) return NO_FIXED_LENGTH;
    if (name === "M" && !/\d ?[HS]/.test(text)) return CAPITAL_M;
    terms.push([number, name ?? unit!]);
  }
  return terms.length ? terms : WRONG_TYPE;
}

function sum(terms: readonly Term[], isNegative: boolean, place: Place): number | Reason {
  let total: Fraction = [0n, 0];
  let previous: bigint | undefined;
  for (const [number, unit, isOpposite] of terms) {
    const factor = factorOf(unit);
    if (!factor) return UNKNOWN_UNIT;
    if (previous && factor >= previous) return OUT_OF_ORDER;
    const part = readScaled(number, (previous = factor), place, true);
    if (isReason(part)) return part;
    total = add(total, isOpposite ? [-part[0], part[1]] : part);
  }
  const milliseconds = Number(`${total[0]}e-${total[1] + 6}`);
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
  const clock = clockTerms(body, plain[0] === "-");
  const isIso = /^p/i.test(body);
  const terms = clock ?? (isIso ? isoTerms(body) : writtenTerms(body, unit));
  return isReason(terms) ? terms : sum(terms, plain[0] === "-", clock || isIso ? NO_PLACE : place);
}

export function takeDuration(
  value: unknown,
  unit: string | undefined,
  isResult: boolean,
): number | Reason {
  if (!Number.isFinite(value)) return WRONG_TYPE;
  const number = value as number;
  return sum([[`${Math.abs(number)}`, (!isResult && unit) || "ms"]], number < 0, NO_PLACE);
}
