const DIGIT = /\p{Nd}/u;
const OTHER_DIGITS = /(?![0-9])\p{Nd}/gu;
const DIRECTION_MARKS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const DASHES = /[\u2010-\u2013\u2212\ufe63]/g;
const APOSTROPHES = /[\u02bc\u066c\u2019]/g;
const COMMAS = /[\u060c\u2e41]/g;

/** Unicode lays out the digits of every script in runs of ten, from zero up. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/**
 * Converts the digits, signs and spaces of other scripts to ASCII, and drops the direction marks
 * that `Intl` puts into right-to-left text. NFKC is not used, because it would turn `2²` into 22.
 */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text
    .replace(DIRECTION_MARKS, "")
    .replace(FULL_WIDTH, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(OTHER_DIGITS, digitValue)
    .replace(DASHES, "-")
    .replace(APOSTROPHES, "'")
    .replace(COMMAS, ",")
    .replace(/\p{Zs}/gu, " ")
    .trim();
}

/**
 * Text for a comparison that ignores letter case. It goes through upper case, so that ß matches SS.
 */
export function foldCase(text: string): string {
  return fold(text.trim()).normalize("NFC").toUpperCase().toLowerCase();
}
