/* The words of a locale, learned from the dates that `Intl` writes in it. */
import { dayNumber, DAY, weekdayOf, HOUR, MINUTE } from "../../calendar/moment.js";
import { type Field, normalize, type Vocabulary } from "./words.js";

export type Style = Intl.DateTimeFormatOptions;
export type Parts = Intl.DateTimeFormatPart[];
export type PartsOf = (style: Style) => (time: number) => Parts;

export const STYLES = ["full", "long", "medium", "short"] as const;

export const FIELDS: Readonly<Record<string, Field | undefined>> = {
  day: "d",
  month: "m",
  year: "y",
  weekday: "w",
  hour: "t",
  minute: "t",
  second: "t",
  dayPeriod: "t",
  timeZoneName: "t",
};

/** 25 November 2033, 15:47:58: no two fields have the same digits. */
export const SAMPLE = 2_016_546_478_000;

function withoutAccents(word: string): string {
  return word
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC");
}

/** In Basque and Mongolian, an ending is joined to the month. */
function endingAfter(parts: Parts, index: number): string {
  const ending = /^\p{L}*/u.exec(parts[index + 1]?.value ?? "")![0];
  return /\p{Ll}/u.test(ending) ? ending : "";
}

export function learnLinks(words: Vocabulary, parts: Parts): void {
  const fields = parts.map(({ type }) => FIELDS[type] ?? "");
  for (const [index, { value }] of parts.entries()) {
    const text = normalize(value);
    // "3月" is a number and a link.
    const isMark = /[dmy]/.test(fields[index]!) && /^\d/.test(text);
    if (fields[index] && !isMark) continue;
    const after = fields.slice(0, index + 1).findLast(Boolean) ?? "";
    const before = fields.slice(index + 1).find(Boolean) ?? "";
    const joined = isMark ? normalize(value + endingAfter(parts, index)) : "";
    for (const word of `${text} ${joined}`.split(/[\d ,./()[\]-]+/))
      if (after !== "t" || before !== "t" || word !== ":")
        words.add(word, { role: "link", after, before });
  }
}

export function learnNames(words: Vocabulary, partsOf: PartsOf): void {
  const styles: Style[] = STYLES.map((dateStyle) => ({ dateStyle }));
  for (const month of ["long", "short"] as const) {
    const date = { year: "numeric", month, day: "numeric" } as const;
    styles.push({ month }, date, { ...date, weekday: month });
  }
  for (const format of styles.map(partsOf)) {
    for (let month = 1; month <= 12; month++) {
      // The fifth of each month of 2024 falls on every day of the week.
      const days = dayNumber(2024, month, 5);
      const parts = format(days * DAY);
      learnLinks(words, parts);
      for (const [index, { type, value }] of parts.entries()) {
        const word = normalize(value);

        if (type === "month" && !/^\d/.test(word)) {
          words.add(word, { role: "month", month });
          const ending = endingAfter(parts, index);
          if (ending) words.add(normalize(value + ending), { role: "month", month });
        }
        if (type === "weekday") words.add(word, { role: "weekday", weekday: weekdayOf(days) });
      }
    }
  }
}

export function learnPeriods(words: Vocabulary, formats: ((time: number) => Parts)[]): void {
  const periods = new Map<string, Set<number>>();
  for (const format of formats) {
    if (!format(SAMPLE).some(({ type }) => type === "dayPeriod")) continue;
    for (let hour = 0; hour < 24; hour++) {
      // Some locales have a word for the stroke of noon.
      for (const time of hour % 12 ? [hour * HOUR] : [hour * HOUR, hour * HOUR + MINUTE]) {
        const word = normalize(format(time).find(({ type }) => type === "dayPeriod")!.value);
        periods.set(word, (periods.get(word) ?? new Set<number>()).add(hour));
      }
    }
  }
  for (const [word, hours] of periods) {
    // Whether these two may lead is a matter of the locale.
    if (!/^[ap]m$/.test(word)) words.add(word, { role: "period", hours: [...hours], leads: true });
  }
}

/** Adds the common words where the locale has no other use for them, and its own without accents. */
export function completeWords(local: Vocabulary, common: Vocabulary): void {
  // People leave accents out. Where that makes two words one, neither is guessed at.
  const own = [...local.meanings];
  const bare = own.map(([word]) => withoutAccents(word));
  for (const [index, [, meanings]] of own.entries()) {
    const word = bare[index]!;
    if (bare.indexOf(word) === bare.lastIndexOf(word))
      for (const each of meanings) local.add(word, each);
  }
  for (const [word, meanings] of common.meanings) {
    const roles = local.meanings.get(word)?.map(({ role }) => role) ?? [];
    for (const each of meanings) {
      const isTaken =
        each.role === "zone"
          ? roles.includes("period")
          : each.role === "month" && roles.includes("month");
      if (!isTaken) local.add(word, each);
    }
  }
}
