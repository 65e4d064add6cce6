/* The words of a locale, learned from the dates that `Intl` writes in it. */
import { dayNumber, DAY, weekdayOf, HOUR, MINUTE } from "../../../calendar/moment.js";
import {
  type Parts,
  FIELDS,
  type PartsOf,
  type Style,
  STYLES,
  type Formatter,
  SAMPLE,
} from "./styles.js";
import { normalize, type Vocabulary } from "./words.js";

function withoutAccents(word: string): string {
  return word
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC");
}

/**
 * The lower-case letters that directly follow a part. Basque and Mongolian attach an ending to the
 * month.
 */
function endingAfter(parts: Parts, index: number): string {
  const ending = /^\p{L}*/u.exec(parts[index + 1]?.value ?? "")![0];
  return /\p{Ll}/u.test(ending) ? ending : "";
}

/** Learns the words between the fields of one formatted date, such as the "de" of "5 de marzo". */
export function learnLinks(words: Vocabulary, parts: Parts): void {
  const fields = parts.map(({ type }) => FIELDS[type] ?? "");
  for (const [index, { value }] of parts.entries()) {
    const text = normalize(value);
    // The month "3月" is a number followed by a link.
    const isNumberWithSuffix = /[dmy]/.test(fields[index]!) && /^\d/.test(text);
    if (fields[index] && !isNumberWithSuffix) continue;
    const after = fields.slice(0, index + 1).findLast(Boolean) ?? "";
    const before = fields.slice(index + 1).find(Boolean) ?? "";
    const joined = isNumberWithSuffix ? normalize(value + endingAfter(parts, index)) : "";
    const isInsideTime = after === "t" && before === "t";
    for (const word of `${text} ${joined}`.split(/[\d ,./()[\]-]+/))
      if (!(isInsideTime && word === ":")) words.add(word, { role: "link", after, before });
  }
}

/** Learns the names of the months and the weekdays. */
export function learnNames(words: Vocabulary, partsOf: PartsOf): void {
  const styles: Style[] = STYLES.map((dateStyle) => ({ dateStyle }));
  for (const month of ["long", "short"] as const) {
    const date = { year: "numeric", month, day: "numeric" } as const;
    styles.push({ month }, date, { ...date, weekday: month });
  }
  for (const format of styles.map(partsOf)) {
    for (let month = 1; month <= 12; month++) {
      // The fifths of the months of 2024 cover all seven weekdays.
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

/** Learns the words for AM, PM and other parts of the day, with the hours that each is used for. */
export function learnPeriods(words: Vocabulary, formats: readonly Formatter[]): void {
  const periods = new Map<string, Set<number>>();
  for (const format of formats) {
    if (!format(SAMPLE).some(({ type }) => type === "dayPeriod")) continue;
    for (let hour = 0; hour < 24; hour++) {
      // Some locales have a word for exactly noon or midnight, so a minute later is tried too.
      for (const time of hour % 12 ? [hour * HOUR] : [hour * HOUR, hour * HOUR + MINUTE]) {
        const word = normalize(format(time).find(({ type }) => type === "dayPeriod")!.value);
        periods.set(word, (periods.get(word) ?? new Set<number>()).add(hour));
      }
    }
  }
  for (const [word, hours] of periods) {
    // "am" and "pm" come from `commonWords`, which knows whether they may come before the time.
    if (!/^[ap]m$/.test(word)) words.add(word, { role: "period", hours: [...hours], leads: true });
  }
}

/** Learns the locale's word for UTC, such as the "GMT" of "GMT+9". */
export function learnUtc(words: Vocabulary, partsOf: PartsOf): void {
  const parts = partsOf({ timeZone: "Asia/Tokyo", timeZoneName: "shortOffset" })(SAMPLE);
  const offset = parts.find(({ type }) => type === "timeZoneName")?.value ?? "";
  words.add(normalize(offset).replace(/ ?\+\d.*/, ""), { role: "zone", offset: 0, name: "utc" });
}

/**
 * Adds the locale's words without their accents, and each common word that the locale does not use
 * for something else.
 */
export function completeWords(local: Vocabulary, common: Vocabulary): void {
  // People omit accents. That is not accepted if two words would then be the same.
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
