/* The small words that people write around a date, and `Intl` does not. */
import type { Meaning, Vocabulary } from "./words.js";

/**
 * For each language, lists with semicolons between them: the words before a day, before a time, after a time,
 * before a month or a year, after a year, and the endings of an ordinal.
 */
const SPOKEN: Readonly<Record<string, string | undefined>> = {
  da: "den",
  de: "am|den|der;um;uhr",
  es: "el|día;a|las;h|hs|horas;del|año;;ro",
  fr: "le;à;h|heures",
  it: "il;alle|ore;;del",
  nl: "op;om;u|uur;;;e|de|ste",
  pl: "dnia;o|godz|godzinie;;;r|roku;go",
  pt: "em|dia;às;h|horas",
  ru: ";в;ч;;год|года;го",
  sv: "den",
};

/** The fields that the words of each list follow and precede. */
const PLACES = [
  ["", "dw"],
  ["", "t"],
  ["t", ""],
  ["", "my"],
  ["y", ""],
] as const;

/** Adds a locale's small words, and gives the patterns of the times that only those words make times. */
export function learnSpoken(words: Vocabulary, locale: string): RegExp[] {
  const lists = SPOKEN[locale.split("-")[0]!.toLowerCase()]?.split(";") ?? [];
  for (const [index, list] of lists.entries()) {
    const [after, before] = PLACES[index] ?? [];
    const meaning: Meaning =
      after === undefined ? { role: "ordinal" } : { role: "link", after, before: before! };
    for (const word of list.split("|")) words.add(word, meaning);
  }
  // The empty class matches nothing.
  const lead = lists[1] || "[]";
  const unit = lists[2] || "[]";
  return [
    // "15.30 Uhr" and "15h". With digits after the unit, the hour is not alone.
    new RegExp(`(?<![^ ,])(\\d\\d?)(?:\\.(\\d\\d))?(?= ?(?:${unit})(?! ?\\d))`),
    // "alle 15.30"
    new RegExp(`(?<= (?:${lead}) )(\\d\\d?)\\.(\\d\\d)(?!\\.?\\d)`),
  ];
}
