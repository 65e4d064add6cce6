import { type Fault, WRONG_TYPE } from "../issues/faults.js";
import { cached } from "./cache.js";
import { fold } from "./fold.js";

/** A number as it was written, before anything is rounded. */
export interface Decimal {
  sign: string;
  whole: string;
  fraction: string;
  exponent: string;
}

type Reading = Pick<Decimal, "whole" | "fraction">;

const ARABIC_POINT = "\u066b";
const NUMBER = /^([+-]?)([\d.,' _\u066b]+)(?:e([+-]?\d+))?$/i;
const DIGITS = /^\d*$/;
/** Groups of three with one separator throughout, or the Indian 12,34,567. */
const GROUPED = /^[1-9]\d{0,2}([.,' _])\d{3}(?:\1\d{3})*$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;

const DOUBTFUL: Fault = {
  code: "ambiguous",
  cause: "the separator could mark decimals or thousands; set the locale option",
};
const MISPLACED: Fault = { code: "type", cause: "a separator is out of place" };
const FOREIGN: Fault = { code: "type", cause: "the separators do not fit the locale" };

interface Notation {
  point: string;
  group: string;
  /** The locale's digits from zero to nine, where `fold` does not know them as digits. */
  numerals: string[] | undefined;
}

const notationOf = /* @__PURE__ */ cached((locale): Notation => {
  const format = new Intl.NumberFormat(locale);
  const parts = format.formatToParts(1234567.5);
  const mark = (type: string): string =>
    fold(parts.find((part) => part.type === type)?.value ?? "");
  const numerals = Array.from({ length: 10 }, (_, digit) => fold(format.format(digit)));
  return {
    point: mark("decimal"),
    group: mark("group"),
    numerals: numerals[0] === "0" ? undefined : numerals,
  };
});

/**
 * The digits before and after `point`, where the text is well formed with it as the decimal mark.
 */
function readWith(body: string, point: string): Reading | undefined {
  const [whole = "", fraction, extra] = body.split(point);
  if (extra !== undefined || !DIGITS.test(fraction ?? "") || !(whole || fraction)) return;
  // "5." is a number to most programs. "5," is the start of a list.
  if (fraction === "" && point !== ".") return;
  if (DIGITS.test(whole)) return { whole, fraction: fraction ?? "" };
  return GROUPED.test(whole)
    ? { whole: whole.replace(/\D/g, ""), fraction: fraction ?? "" }
    : undefined;
}

/** Reads by what the text alone shows. With `trustPoint`, the point of `1.234` marks decimals. */
function readAlone(body: string, trustPoint: boolean): Reading | Fault {
  const byPoint = readWith(body, ".");
  if (!/[.,]/.test(body)) return byPoint ?? MISPLACED;
  const byComma = readWith(body, ",");
  if (byPoint) return !byComma || (trustPoint && !body.includes(",")) ? byPoint : DOUBTFUL;
  // Without a decimal comma, 1.234.567 could as well be a version or an address.
  return byComma ? (body.includes(",") ? byComma : DOUBTFUL) : MISPLACED;
}

function readLocal(body: string, { point, group }: Notation): Reading | Fault {
  const marks: string[] = body.match(/[.,]/g) ?? [];
  // Separators that the locale has no use for mean what they would anywhere.
  if (!marks.includes(point) && !marks.includes(group)) return readAlone(body, false);
  return readWith(body, point) ?? FOREIGN;
}

/** Splits the text of a number into its parts. */
export function readDecimal(
  text: string,
  locale: string | undefined,
  trustPoint: boolean,
): Decimal | Fault {
  const notation = locale === undefined ? undefined : notationOf(locale);
  let plain = fold(text);
  notation?.numerals?.forEach(
    (numeral, digit) => (plain = plain.replaceAll(numeral, String(digit))),
  );
  const [, sign = "", body, exponent] = NUMBER.exec(plain) ?? [];
  if (!body) return WRONG_TYPE;
  let reading: Reading | Fault;
  if (body.includes(ARABIC_POINT)) reading = readWith(body, ARABIC_POINT) ?? MISPLACED;
  else if (notation) reading = readLocal(body, notation);
  else reading = readAlone(body, trustPoint || exponent !== undefined);
  return "whole" in reading ? { ...reading, sign, exponent: exponent ?? "0" } : reading;
}
