/* The meanings that a word in a date can have, and the words that are known in every locale. */
import { fold } from "../../fold.js";

/** A field of a date: day, month, year, weekday, or the time with its period and zone. */
export type Field = "d" | "m" | "y" | "w" | "t";

/** What a word can mean. In Spanish, "mar" is both a month and a weekday. */
export type Meaning =
  | { readonly role: "month"; readonly month: number }
  | { readonly role: "weekday"; readonly weekday: number }
  /**
   * "pm" or "下午". It is used with these `hours`, and may come before the time if `leads` is set.
   */
  | { readonly role: "period"; readonly hours: readonly number[]; readonly leads: boolean }
  /**
   * "of" or "年". It must follow one of the fields in `after`, or precede one of those in `before`.
   */
  | { readonly role: "link"; readonly after: string; readonly before: string }
  /** The "rd" of "3rd". */
  | { readonly role: "ordinal" }
  /**
   * An offset, "UTC", or a name whose offset is `undefined` until it is looked up in the
   * `timeZone`.
   */
  | { readonly role: "zone"; readonly offset: number | undefined; readonly name: string };

export class Vocabulary {
  readonly meanings = new Map<string, Meaning[]>();
  #phrases: string[] | undefined;

  add(word: string, meaning: Meaning): void {
    const known = this.meanings.get(word) ?? [];
    const text = JSON.stringify(meaning);
    if (word && !known.some((each) => JSON.stringify(each) === text))
      this.meanings.set(word, [...known, meaning]);
  }

  /** The month whose name starts with a word, if there is just one. */
  monthStarting(word: string): Meaning | undefined {
    const meanings = [...this.meanings].flatMap(([name, own]) =>
      name.startsWith(word) ? own : [],
    );
    const months = meanings.filter((each) => each.role === "month");
    return months.every(({ month }) => month === months[0]!.month) ? months[0] : undefined;
  }

  /** The longest known word or phrase at this index of the text. */
  phraseAt(text: string, index: number): string | undefined {
    this.#phrases ??= [...this.meanings.keys()].sort((a, b) => b.length - a.length);
    return this.#phrases.find((phrase) => {
      const end = index + phrase.length;
      // A phrase must not end inside a word or a number. Scripts without letter case, such as
      // Chinese and Hebrew, join their words, so there it may.
      return (
        text.startsWith(phrase, index) && !/^\p{Ll}\p{Ll}|^\d\d/u.test(text.slice(end - 1, end + 1))
      );
    });
  }
}

/**
 * Gives text and vocabulary one spelling: lower case, single spaces, and no full stop after a
 * letter.
 */
export function normalize(text: string): string {
  return fold(text)
    .normalize("NFC")
    .replace(/[İı]/g, "i")
    .toLowerCase()
    .replace(/ς/g, "σ")
    .replace(/\s+/g, " ")
    .replace(/\b([ap])\. ?m\b/g, "$1m")
    .replace(/([\p{L}\p{M}])\./gu, "$1 ")
    .replace(/ +/g, " ")
    .trim();
}

const MONTHS =
  "january february march april may june july august september october november december";
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday";

/** Each row has words, the fields that they may follow, and the fields that they may precede. */
const LINKS = [
  ["of", "", "my"],
  ["at t", "", "t"],
  ["the on", "", "dwm"],
  ["年 년", "y", ""],
  ["月 월", "m", ""],
  ["日 号 일", "d", ""],
] as const;

/** The meaning of AM, for a `first` hour of 0, or of PM, for 12. */
export function halfDay(first: number, leads: boolean): Meaning {
  return { role: "period", hours: Array.from({ length: 12 }, (_, hour) => first + hour), leads };
}

/** The English of HTTP and mail, and the marks of East Asian dates. */
export function commonWords(periodLeads: boolean): Vocabulary {
  const words = new Vocabulary();
  const add = (list: string, meaning: Meaning): void =>
    list.split(" ").forEach((word) => words.add(word, meaning));
  MONTHS.split(" ").forEach((name, index) =>
    add(`${name} ${name.slice(0, 3)}`, { role: "month", month: index + 1 }),
  );
  WEEKDAYS.split(" ").forEach((name, weekday) =>
    add(`${name} ${name.slice(0, 3)}`, { role: "weekday", weekday }),
  );
  add("sept", { role: "month", month: 9 });
  add("tues", { role: "weekday", weekday: 2 });
  add("thur thurs", { role: "weekday", weekday: 4 });
  add("st nd rd th er º °", { role: "ordinal" });
  for (const [list, after, before] of LINKS) add(list, { role: "link", after, before });
  add("am", halfDay(0, periodLeads));
  add("pm", halfDay(12, periodLeads));
  add("上午 午前 오전", halfDay(0, true));
  add("下午 午後 오후", halfDay(12, true));
  add("utc ut gmt z", { role: "zone", offset: 0, name: "utc" });
  return words;
}
