/* Reads text as a number, an integer or a bigint. */
import { isReason } from "../../arguments/is-reason.js";
import { type Reason, WRONG_TYPE, tooLong } from "../../arguments/reasons.js";
import { MAX_BIG_INT_TEXT } from "../../limits.js";
import type { Place } from "../create-parse.js";
import { checkLocale } from "../locale.js";
import { type Decimal, readDecimal } from "./decimal.js";
import { pastSafeRange, TOO_LARGE } from "./safe-range.js";
import { blameUnit, withoutUnit } from "./unit.js";

const UNSAFE = /* @__PURE__ */ pastSafeRange("read it with big-int/parse");
const TOO_SMALL: Reason = {
  code: "range",
  rule: "limit",
  expected: "within the range of numbers",
  cause: "it would round to zero",
};
const FRACTIONAL: Reason = { code: "type", cause: "it has a fraction" };

const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** Any 15 digits, and the powers of ten up to theirs, are exact as doubles. */
const EXACT_DIGITS = 15;

/**
 * Reads the most common spelling, such as `-12.5`, and returns `NaN` for any other. The result is
 * rounded correctly, since it is one division of exact numbers.
 */
function readPlain(text: string, allowPoint: boolean): number {
  const negative = text.charCodeAt(0) === MINUS;
  let digits = 0;
  // It is 0 until the point, and then ten to the number of digits after it.
  let scale = 0;
  let index = negative ? 1 : 0;
  if (index === text.length || text.length > EXACT_DIGITS) return NaN;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const digit = code - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (code === POINT && allowPoint && !scale && index < text.length - 1) {
      scale = 1;
    } else {
      return NaN;
    }
  }
  return (negative ? -digits : digits) / (scale || 1);
}

function readWithUnit(
  text: string,
  unit: string | undefined,
  place: Place,
  trustPoint: boolean,
): Decimal | Reason {
  const decimal = readDecimal(unit ? withoutUnit(text, unit) : text, place, trustPoint);
  return decimal === WRONG_TYPE ? blameUnit(text, unit) : decimal;
}

/** Whether a number prints with the digits that it was written with, so that none was lost. */
function keepsDigits(number: number, digits: string): boolean {
  const first = digits.search(/[1-9]/);
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  const significant = digits.slice(first, end);
  const size = Math.abs(number);
  const matches = (printed: string): boolean =>
    printed.split("e")[0]!.replace(".", "") === significant;
  if (matches(size.toExponential())) return true;
  // `toExponential` prints at most 100 digits.
  return significant.length <= 100 && matches(size.toExponential(significant.length - 1));
}

export function readNumber(text: string, unit: string | undefined, place: Place): number | Reason {
  const plain = readPlain(text, checkLocale(place.locale) === undefined);
  if (!Number.isNaN(plain)) return plain;
  const decimal = readWithUnit(text, unit, place, true);
  if (isReason(decimal)) return decimal;
  const { sign, whole, fraction, exponent } = decimal;
  const number = Number(`${sign}${whole}.${fraction}e${exponent ?? 0}`);
  if (number === 0) return /[1-9]/.test(whole + fraction) ? TOO_SMALL : number;
  if (!Number.isFinite(number)) return TOO_LARGE;
  // Outside the safe range, digits with no exponent are more likely an id, which must not be
  // rounded.
  const isKept =
    Math.abs(number) <= Number.MAX_SAFE_INTEGER ||
    (exponent && keepsDigits(number, whole + fraction));
  return isKept ? number : UNSAFE;
}

/**
 * The sign and digits of a whole number, with its exponent applied. Returns `tooBig` for more than
 * `maxDigits`.
 */
function wholeDigitsOf(
  decimal: Decimal | Reason,
  maxDigits: number,
  tooBig: Reason,
): string | Reason {
  if (isReason(decimal)) return decimal;
  const digits = (decimal.whole + decimal.fraction).replace(/^0+/, "");
  if (!digits) return "0";
  const length = digits.length - decimal.fraction.length + Number(decimal.exponent ?? 0);
  if (length > maxDigits) return tooBig;
  if (length <= 0 || /[1-9]/.test(digits.slice(length))) return FRACTIONAL;
  return decimal.sign + digits.slice(0, length).padEnd(length, "0");
}

export function readInteger(text: string, unit: string | undefined, place: Place): number | Reason {
  checkLocale(place.locale);
  const plain = readPlain(text, false);
  // Adding zero turns -0 into 0.
  if (!Number.isNaN(plain)) return plain + 0;
  const digits = wholeDigitsOf(readWithUnit(text, unit, place, false), EXACT_DIGITS + 1, UNSAFE);
  if (typeof digits !== "string") return digits;
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : UNSAFE;
}

export function readBigInt(text: string, unit: string | undefined, place: Place): bigint | Reason {
  const digits = wholeDigitsOf(
    readWithUnit(text, unit, place, false),
    MAX_BIG_INT_TEXT,
    tooLong(MAX_BIG_INT_TEXT),
  );
  return typeof digits === "string" ? BigInt(digits) : digits;
}

/** Accepts a value that is an integer already. */
export function takeInteger(value: unknown): number | Reason {
  if (Number.isInteger(value)) return (value as number) + 0;
  return Number.isFinite(value) ? FRACTIONAL : WRONG_TYPE;
}
