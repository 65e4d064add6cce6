/*
 * The small words that people write around a date but `Intl` does not, as in "am 5. März um 15
 * Uhr".
 */
import type { Meaning, Vocabulary } from "./words.js";

interface SpokenWords {
  readonly beforeDay?: readonly string[];
  readonly beforeTime?: readonly string[];
  readonly afterTime?: readonly string[];
  readonly beforeMonthOrYear?: readonly string[];
  readonly afterYear?: readonly string[];
  readonly ordinalEndings?: readonly string[];
}

const SPOKEN: Readonly<Record<string, SpokenWords | undefined>> = {
  da: { beforeDay: ["den"] },
  de: { beforeDay: ["am", "den", "der"], beforeTime: ["um"], afterTime: ["uhr"] },
  es: {
    beforeDay: ["el", "día"],
    beforeTime: ["a", "las"],
    afterTime: ["h", "hs", "horas"],
    beforeMonthOrYear: ["del", "año"],
    ordinalEndings: ["ro"],
  },
  fr: { beforeDay: ["le"], beforeTime: ["à"], afterTime: ["h", "heures"] },
  it: { beforeDay: ["il"], beforeTime: ["alle", "ore"], beforeMonthOrYear: ["del"] },
  nl: {
    beforeDay: ["op"],
    beforeTime: ["om"],
    afterTime: ["u", "uur"],
    ordinalEndings: ["e", "de", "ste"],
  },
  pl: {
    beforeDay: ["dnia"],
    beforeTime: ["o", "godz", "godzinie"],
    afterYear: ["r", "roku"],
    ordinalEndings: ["go"],
  },
  pt: { beforeDay: ["em", "dia"], beforeTime: ["às"], afterTime: ["h", "horas"] },
  ru: { beforeTime: ["в"], afterTime: ["ч"], afterYear: ["год", "года"], ordinalEndings: ["го"] },
  sv: { beforeDay: ["den"] },
};

/** The source of a pattern for any of the words. With no words, it matches nothing. */
function anyWord(words: readonly string[] | undefined): string {
  return words?.join("|") ?? "[]";
}

/** Adds a locale's small words. Returns patterns for the times that are recognized by those words. */
export function learnSpoken(words: Vocabulary, locale: string): RegExp[] {
  const spoken = SPOKEN[locale.split("-")[0]!.toLowerCase()] ?? {};
  const add = (list: readonly string[] | undefined, meaning: Meaning): void =>
    list?.forEach((word) => words.add(word, meaning));
  add(spoken.beforeDay, { role: "link", after: "", before: "dw" });
  add(spoken.beforeTime, { role: "link", after: "", before: "t" });
  add(spoken.afterTime, { role: "link", after: "t", before: "" });
  add(spoken.beforeMonthOrYear, { role: "link", after: "", before: "my" });
  add(spoken.afterYear, { role: "link", after: "y", before: "" });
  add(spoken.ordinalEndings, { role: "ordinal" });
  const lead = anyWord(spoken.beforeTime);
  const unit = anyWord(spoken.afterTime);
  return [
    // "15.30 Uhr" and "15h", but not the start of "15h30".
    new RegExp(`(?<![^ ,])(\\d\\d?)(?:\\.(\\d\\d))?(?= ?(?:${unit})(?! ?\\d))`),
    // "alle 15.30"
    new RegExp(`(?<= (?:${lead}) )(\\d\\d?)\\.(\\d\\d)(?!\\.?\\d)`),
  ];
}
