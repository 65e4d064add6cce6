/* Splits the text of a number into its digits, and decides what its commas and points mean. */
import { type Reason, WRONG_TYPE } from "../../arguments/reasons.js";
import type { Place } from "../create-parse.js";
import { checkLocale } from "../locale.js";
import { type Notation, notationOf, withAsciiDigits } from "./notation.js";

/** A number as it was written, before anything is rounded. */
export interface Decimal {
  sign: string;
  whole: string;
  fraction: string;
  exponent: string | undefined;
}

type Digits = Pick<Decimal, "whole" | "fraction">;

const ARABIC_POINT = "\u066b";
/** A sign, the body of digits and separators, and an exponent. */
const NUMBER = /^([+-]?)([\d.,' _\u066b]+)(?:e([+-]?\d+))?$/i;
const DIGITS = /^\d*$/;
/** Groups of three with one separator throughout, or the Indian 12,34,567. */
const GROUPED = /^[1-9]\d{0,2}([.,' _])\d{3}(?:\1\d{3})*$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;

/** Toki Pona has groups of two. */
const PAIRED = /^[1-9]\d?(?: \d\d)+$/;

const DOUBTFUL: Reason = {
  code: "ambiguous",
  cause: "the separator could mark decimals or thousands; set the locale option",
};
const UNUSED_IN_LOCALE: Reason = {
  code: "ambiguous",
  cause: "the separator could mark decimals or thousands, and the locale has it for neither",
};
const GROUPED_MANTISSA: Reason = {
  code: "type",
  cause: "a number with an exponent has no groups of digits",
};
export const MISPLACED: Reason = { code: "type", cause: "a separator is out of place" };
const SEPARATOR_IN_JSON: Reason = {
  code: "type",
  cause: "in JSON, a number has no separator but a decimal point, unless the locale option is set",
};
const WRONG_FOR_LOCALE: Reason = { code: "type", cause: "the separators do not fit the locale" };

/**
 * The digits before and after `point`, or `undefined` if the text is malformed with that decimal
 * mark.
 */
function splitAt(body: string, point: string, grouped: RegExp = GROUPED): Digits | undefined {
  const [whole = "", fraction, extra] = body.split(point);
  if (extra !== undefined || !DIGITS.test(fraction ?? "") || !(whole || fraction)) return;
  // "5." is a number to most programs. "5," is the start of a list.
  if (fraction === "" && point !== ".") return;
  if (DIGITS.test(whole)) return { whole, fraction: fraction ?? "" };
  return grouped.test(whole)
    ? { whole: whole.replace(/\D/g, ""), fraction: fraction ?? "" }
    : undefined;
}

/**
 * Tries both decimal marks. If both fit, as in `1.234`, the text is ambiguous, unless it has a
 * point and `trustPoint` is set.
 */
function readWithoutLocale(body: string, trustPoint: boolean): Digits | Reason {
  const byPoint = splitAt(body, ".");
  if (!/[.,]/.test(body)) return byPoint ?? MISPLACED;
  const byComma = splitAt(body, ",");
  if (byPoint && byComma) return trustPoint && !body.includes(",") ? byPoint : DOUBTFUL;
  if (byPoint) return byPoint;
  if (!byComma) return MISPLACED;
  // Without a decimal comma, 1.234.567 could just as well be a version or an address.
  return body.includes(",") ? byComma : DOUBTFUL;
}

function readInLocale(body: string, { point, group, hasPairs }: Notation): Digits | Reason {
  const paired = hasPairs && splitAt(body, point, PAIRED);
  if (paired) return paired;
  const marks: string[] = body.match(/[.,]/g) ?? [];
  if (marks.includes(point) || marks.includes(group))
    return splitAt(body, point) ?? WRONG_FOR_LOCALE;
  // The locale uses none of these separators, so they are read as they would be without it.
  const digits = readWithoutLocale(body, false);
  return digits === DOUBTFUL ? UNUSED_IN_LOCALE : digits;
}

/**
 * Reads the digits before an exponent. Nobody groups those, so a point is always the decimal mark.
 */
function readMantissa(body: string, notation: Notation | undefined): Digits | Reason {
  if (!/^\d*(?:[.,\u066b]\d*)?$/.test(body)) return GROUPED_MANTISSA;
  if (!body.includes(",")) return splitAt(body.replace(ARABIC_POINT, "."), ".") ?? MISPLACED;
  if (notation?.group === ",") return GROUPED_MANTISSA;
  return notation ? (splitAt(body, ",") ?? MISPLACED) : readWithoutLocale(body, true);
}

/**
 * In JSON a program wrote the text, so it has no groups of digits, and its decimal mark is a point.
 */
function readInJson(body: string): Digits | Reason {
  return /[^\d.]/.test(body) ? SEPARATOR_IN_JSON : (splitAt(body, ".") ?? MISPLACED);
}

/** For text that has the same form in every locale. */
export const NO_PLACE: Place = { locale: undefined, timeZone: undefined };

/**
 * Splits the text of a number into its parts. Pass `trustPoint` if a fraction is expected, so that
 * `1.234` is not ambiguous.
 */
export function readDecimal(text: string, place: Place, trustPoint: boolean): Decimal | Reason {
  const locale = checkLocale(place.locale);
  const notation = locale === undefined ? undefined : notationOf(locale);
  let plain = withAsciiDigits(text, notation?.numerals);
  if (notation?.power) plain = plain.replace(notation.power, "e");
  const [, sign = "", body, exponent] = NUMBER.exec(plain) ?? [];
  if (!body) return WRONG_TYPE;
  let digits: Digits | Reason;
  if (place.isJson && !notation) digits = readInJson(body);
  else if (exponent !== undefined) digits = readMantissa(body, notation);
  else if (body.includes(ARABIC_POINT)) digits = splitAt(body, ARABIC_POINT) ?? MISPLACED;
  else if (notation) digits = readInLocale(body, notation);
  else digits = readWithoutLocale(body, trustPoint);
  return "whole" in digits ? { ...digits, sign, exponent } : digits;
}
