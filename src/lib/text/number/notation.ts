/* How a locale writes numbers. */
import { cached } from "../cache.js";
import { fold } from "../fold.js";

export interface Notation {
  /** The decimal mark, and the separator between groups of digits. */
  point: string;
  group: string;
  /** Whether the groups have two digits. */
  hasPairs: boolean;
  /** What stands for "e", as "×10^" does in Swedish. */
  power: string;
  /** The locale's digits from zero to nine, where `fold` does not know them as digits. */
  numerals: string[] | undefined;
}

export function withAsciiDigits(text: string, numerals: Notation["numerals"]): string {
  const plain = fold(text);
  return (
    numerals?.reduce((rest, numeral, digit) => rest.replaceAll(numeral, `${digit}`), plain) ?? plain
  );
}

/** Learned from formatted text, because Hermes on iOS has no `formatToParts` for numbers. */
export const notationOf = /* @__PURE__ */ cached((locale): Notation => {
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
