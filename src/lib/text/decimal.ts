import { type Reason, WRONG_TYPE } from "../arguments/reasons.js";
import { cached } from "./cache.js";
import type { Place } from "./create-parse.js";
import { fold } from "./fold.js";
import { checkLocale } from "./locale.js";

/** A number as it was written, before anything is rounded. */
export interface Decimal {
  sign: string;
  whole: string;
  fraction: string;
  exponent: string | undefined;
}

type Reading = Pick<Decimal, "whole" | "fraction">;

const ARABIC_POINT = "\u066b";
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
const NOT_THE_LOCALES: Reason = {
  code: "ambiguous",
  cause: "the separator could mark decimals or thousands, and the locale has it for neither",
};
const GROUPED_MANTISSA: Reason = {
  code: "type",
  cause: "a number with an exponent has no groups of digits",
};
export const MISPLACED: Reason = { code: "type", cause: "a separator is out of place" };
const NOT_A_PROGRAMS: Reason = {
  code: "type",
  cause: "in JSON, a number has no separator but a decimal point, unless the locale option is set",
};
const FOREIGN: Reason = { code: "type", cause: "the separators do not fit the locale" };

interface Notation {
  point: string;
  group: string;
  hasPairs: boolean;
  /** What stands for "e", as "×10^" does in Swedish. */
  power: string;
  /** The locale's digits from zero to nine, where `fold` does not know them as digits. */
  numerals: string[] | undefined;
}

function withAsciiDigits(text: string, numerals: Notation["numerals"]): string {
  const plain = fold(text);
  return (
    numerals?.reduce((rest, numeral, digit) => rest.replaceAll(numeral, `${digit}`), plain) ?? plain
  );
}

/** Learned from formatted text, because Hermes on iOS has no `formatToParts` for numbers. */
const notationOf = /* @__PURE__ */ cached((locale): Notation => {
  const format = new Intl.NumberFormat(locale);
  const digits = Array.from({ length: 10 }, (_, digit) => fold(format.format(digit)));
  const numerals = digits[0] === "0" ? undefined : digits;
  const sample = withAsciiDigits(format.format(1234567.5), numerals);
  const scientific = new Intl.NumberFormat(locale, { notation: "scientific" }).format(1e3);
  const marks = sample.split(/\d+/).slice(1, -1);
  return {
    point: marks.at(-1)!,
    group: marks.at(-2) ?? "",
    hasPairs: /\D67/.test(sample),
    power: /^1(.+)3$/.exec(withAsciiDigits(scientific, numerals))?.[1] ?? "e",
    numerals,
  };
});

/**
 * The digits before and after `point`, where the text is well formed with it as the decimal mark.
 */
function readWith(body: string, point: string, grouped: RegExp = GROUPED): Reading | undefined {
  const [whole = "", fraction, extra] = body.split(point);
  if (extra !== undefined || !DIGITS.test(fraction ?? "") || !(whole || fraction)) return;
  // "5." is a number to most programs. "5," is the start of a list.
  if (fraction === "" && point !== ".") return;
  if (DIGITS.test(whole)) return { whole, fraction: fraction ?? "" };
  return grouped.test(whole)
    ? { whole: whole.replace(/\D/g, ""), fraction: fraction ?? "" }
    : undefined;
}

/** Reads by what the text alone shows. With `trustPoint`, the point of `1.234` marks decimals. */
function readAlone(body: string, trustPoint: boolean): Reading | Reason {
  const byPoint = readWith(body, ".");
  if (!/[.,]/.test(body)) return byPoint ?? MISPLACED;
  const byComma = readWith(body, ",");
  if (byPoint) return !byComma || (trustPoint && !body.includes(",")) ? byPoint : DOUBTFUL;
  // Without a decimal comma, 1.234.567 could as well be a version or an address.
  return byComma ? (body.includes(",") ? byComma : DOUBTFUL) : MISPLACED;
}

function readLocal(body: string, { point, group, hasPairs }: Notation): Reading | Reason {
  const paired = hasPairs && readWith(body, point, PAIRED);
  if (paired) return paired;
  const marks: string[] = body.match(/[.,]/g) ?? [];
  // Separators that the locale has no use for mean what they would anywhere.
  if (marks.includes(point) || marks.includes(group)) return readWith(body, point) ?? FOREIGN;
  const reading = readAlone(body, false);
  return reading === DOUBTFUL ? NOT_THE_LOCALES : reading;
}

/** Nobody groups the digits before an exponent, so a point there is a program's decimal mark. */
function readMantissa(body: string, notation: Notation | undefined): Reading | Reason {
  if (!/^\d*(?:[.,\u066b]\d*)?$/.test(body)) return GROUPED_MANTISSA;
  if (!body.includes(",")) return readWith(body.replace(ARABIC_POINT, "."), ".") ?? MISPLACED;
  if (notation?.group === ",") return GROUPED_MANTISSA;
  return notation ? (readWith(body, ",") ?? MISPLACED) : readAlone(body, true);
}

/** A program writes no groups of digits, and a point for decimals. */
function readUngrouped(body: string): Reading | Reason {
  return /[^\d.]/.test(body) ? NOT_A_PROGRAMS : (readWith(body, ".") ?? MISPLACED);
}

/** For text that has the same form in every locale. */
export const NO_PLACE: Place = { locale: undefined, timeZone: undefined };

/** Splits the text of a number into its parts. */
export function readDecimal(text: string, place: Place, trustPoint: boolean): Decimal | Reason {
  const locale = checkLocale(place.locale);
  const notation = locale === undefined ? undefined : notationOf(locale);
  let plain = withAsciiDigits(text, notation?.numerals);
  if (notation?.power) plain = plain.replace(notation.power, "e");
  const [, sign = "", body, exponent] = NUMBER.exec(plain) ?? [];
  if (!body) return WRONG_TYPE;
  let reading: Reading | Reason;
  if (place.isJson && !notation) reading = readUngrouped(body);
  else if (exponent !== undefined) reading = readMantissa(body, notation);
  else if (body.includes(ARABIC_POINT)) reading = readWith(body, ARABIC_POINT) ?? MISPLACED;
  else if (notation) reading = readLocal(body, notation);
  else reading = readAlone(body, trustPoint);
  return "whole" in reading ? { ...reading, sign, exponent } : reading;
}
