import { constrainNumber } from "../constraints/number.js";
import { tooLong, WRONG_TYPE } from "../faults.js";
import { MAX_BIG_INT_TEXT } from "../limits.js";
import type { Constrain, Fault, Options } from "../protocol.js";
import { readDecimal } from "./decimal.js";
import { localeOption } from "./locale.js";

const UNSAFE: Fault = ["range", "within the safe range of numbers", "read it with big-int/parse"];
const TOO_LARGE: Fault = ["range", "within the range of numbers"];
const TOO_SMALL: Fault = ["range", "within the range of numbers", "it would round to zero"];
const FRACTIONAL: Fault = ["type", undefined, "it has a fraction"];

/** Any 15 digits, and the powers of ten up to theirs, are exact as doubles. */
const EXACT_DIGITS = 15;

/**
 * Reads the commonest spelling, digits with a minus sign and a point at most, and gives `NaN` for
 * any other. One division of exact numbers rounds correctly.
 */
function readPlain(text: string, allowPoint: boolean): number {
  const negative = text.charCodeAt(0) === 45;
  let digits = 0;
  let scale = 0;
  let index = negative ? 1 : 0;
  if (index === text.length || text.length > EXACT_DIGITS) return NaN;
  for (; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (digit === -2 && allowPoint && !scale && index < text.length - 1) {
      scale = 1;
    } else {
      return NaN;
    }
  }
  return (negative ? -digits : digits) / (scale || 1);
}

export function readNumber(text: string, options: Options): number | Fault {
  const locale = localeOption(options);
  const plain = readPlain(text, locale === undefined);
  if (!Number.isNaN(plain)) return plain;
  const decimal = readDecimal(text, locale, true);
  if (!("sign" in decimal)) return decimal;
  const { sign, whole, fraction, exponent } = decimal;
  const number = Number(`${sign}${whole}.${fraction}e${exponent}`);
  if (number === 0) return /[1-9]/.test(whole + fraction) ? TOO_SMALL : number;
  if (!Number.isFinite(number)) return TOO_LARGE;
  return Math.abs(number) > Number.MAX_SAFE_INTEGER ? UNSAFE : number;
}

/** The digits of a whole number, with their sign, or `tooBig` where there would be too many. */
function readWhole(
  text: string,
  options: Options,
  maxDigits: number,
  tooBig: Fault,
): string | Fault {
  const decimal = readDecimal(text, localeOption(options), false);
  if (!("sign" in decimal)) return decimal;
  const digits = (decimal.whole + decimal.fraction).replace(/^0+/, "");
  if (!digits) return "0";
  const length = digits.length - decimal.fraction.length + Number(decimal.exponent);
  if (length > maxDigits) return tooBig;
  if (length <= 0 || /[1-9]/.test(digits.slice(length))) return FRACTIONAL;
  return decimal.sign + digits.slice(0, length).padEnd(length, "0");
}

export function readInteger(text: string, options: Options): number | Fault {
  const plain = readPlain(text, false);
  // Adding zero turns -0 into 0.
  if (!Number.isNaN(plain)) return plain + 0;
  const digits = readWhole(text, options, EXACT_DIGITS + 1, UNSAFE);
  if (typeof digits !== "string") return digits;
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : UNSAFE;
}

export function readBigInt(text: string, options: Options): bigint | Fault {
  const digits = readWhole(text, options, MAX_BIG_INT_TEXT, tooLong(MAX_BIG_INT_TEXT));
  return typeof digits === "string" ? BigInt(digits) : digits;
}

export const constrainNumberText: Constrain<number> = (number, options) => {
  localeOption(options);
  return constrainNumber(number, options);
};

/** Takes a number that is already whole. */
export function takeInteger(value: unknown): number | Fault {
  if (Number.isInteger(value)) return (value as number) + 0;
  return Number.isFinite(value) ? FRACTIONAL : WRONG_TYPE;
}
