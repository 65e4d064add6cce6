const DIGIT = /\p{Nd}/u;

/** Unicode lays out the digits of every script in runs of ten, from zero up. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/**
 * Brings the many ways to type one digit, sign or space to ASCII, and drops the direction marks
 * that `Intl` puts in right-to-left text. NFKC would also turn `2²` into 22.
 */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text
    .replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "")
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/(?![0-9])\p{Nd}/gu, digitValue)
    .replace(/[\u2010-\u2013\u2212\ufe63]/g, "-")
    .replace(/[\u02bc\u066c\u2019]/g, "'")
    .replace(/[\u060c\u2e41]/g, ",")
    .replace(/\p{Zs}/gu, " ")
    .trim();
}

/** Text as it is compared where letter case does not matter. By way of upper case, ß matches SS. */
export function foldCase(text: string): string {
  return fold(text.trim()).normalize("NFC").toUpperCase().toLowerCase();
}
