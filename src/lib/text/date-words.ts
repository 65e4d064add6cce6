import { cached } from "./cache.js";
import { fold } from "./fold.js";
import { HOUR } from "./moment.js";

/** What a word can mean. In Spanish, "mar" is both a month and a weekday. */
export interface Meaning {
  month?: number;
  weekday?: number;
  /** The hours of the day that a word such as "下午" stands beside. */
  hours?: Set<number>;
  /** A word such as "de" or "年", which says nothing. */
  filler?: true;
}

/** How one locale writes dates. */
export interface DateLanguage {
  words: Map<string, Meaning>;
  /** The keys of `words`, longest first. */
  phrases: string[];
  /** The order of the fields in a numeric date, such as "dmy". */
  order: string | undefined;
  /** Whether a time is written 15.04. */
  dottedTime: boolean;
  /** Whether "PM" stands before a time. Elsewhere, an "am" in that place is German or Welsh. */
  periodFirst: boolean;
  gregorian: boolean;
}

const MONTHS =
  "january february march april may june july august september october november december";
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday";
const FILLERS = "st nd rd th er º of at t 年 月 日 년 월 일";
const STYLES = ["full", "long", "medium", "short"] as const;
const NUMERIC_STYLES: Intl.DateTimeFormatOptions[] = [
  {},
  { dateStyle: "short" },
  { year: "numeric", month: "2-digit", day: "2-digit" },
];
const ORDER_LETTERS = new Map([
  ["day", "d"],
  ["month", "m"],
  ["year", "y"],
]);
const LENGTHS = ["long", "short"] as const;

/**
 * Brings text and vocabulary to one spelling: lower case, single spaces, and no point after a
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

function withoutAccents(word: string): string {
  return word
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC");
}

function toLanguage(
  words: Map<string, Meaning>,
  rest: Omit<DateLanguage, "words" | "phrases">,
): DateLanguage {
  return { words, phrases: [...words.keys()].sort((a, b) => b.length - a.length), ...rest };
}

function englishWords(): Map<string, Meaning> {
  const words = new Map<string, Meaning>([
    ["sept", { month: 9 }],
    ["tues", { weekday: 2 }],
    ["thur", { weekday: 4 }],
    ["thurs", { weekday: 4 }],
  ]);
  const add = (name: string, meaning: Meaning): unknown =>
    words.set(name, meaning).set(name.slice(0, 3), meaning);
  MONTHS.split(" ").forEach((name, index) => add(name, { month: index + 1 }));
  WEEKDAYS.split(" ").forEach((name, weekday) => add(name, { weekday }));
  for (const filler of FILLERS.split(" ")) words.set(filler, { filler: true });
  return words;
}

/** Learns a locale's words from the dates that `Intl` writes in it. */
function localWords(partsOf: PartsOf): Map<string, Meaning> {
  const words = new Map<string, Meaning>();
  const meaningOf = (text: string): Meaning => {
    const word = normalize(text);
    // "3月" is a number and a filler.
    if (!/^\p{L}/u.test(word)) return {};
    return words.get(word) ?? words.set(word, {}).get(word)!;
  };
  const learn = (options: Intl.DateTimeFormatOptions, times: number[]): void => {
    const format = partsOf(options);
    for (const time of times) {
      const date = new Date(time);
      for (const { type, value } of format(time)) {
        if (type === "month") meaningOf(value).month = date.getUTCMonth() + 1;
        if (type === "weekday") meaningOf(value).weekday = date.getUTCDay();
        // "am" and "pm" are read with the time that they stand beside.
        if (type === "dayPeriod" && !/^[ap]m$/.test(normalize(value)))
          (meaningOf(value).hours ??= new Set()).add(date.getUTCHours());
        if (type === "literal" || type === "era") {
          for (const word of normalize(value).match(/\p{L}[\p{L}\p{M}']*/gu) ?? [])
            meaningOf(word).filler = true;
        }
      }
    }
  };
  // The fifth of each month of 2024 falls on every day of the week.
  const days = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 5));
  const hours = Array.from({ length: 24 }, (_, hour) => hour * HOUR + HOUR / 2);
  for (const dateStyle of STYLES) learn({ dateStyle, timeStyle: "medium" }, days);
  for (const length of LENGTHS) {
    learn(
      { weekday: length, year: "numeric", month: length, day: "numeric", hour: "numeric" },
      days,
    );
    learn({ month: length }, days);
  }
  learn({ timeStyle: "short" }, hours);
  learn({ hour: "numeric", hour12: true }, hours);
  return words;
}

type PartsOf = (options: Intl.DateTimeFormatOptions) => (time: number) => Intl.DateTimeFormatPart[];

/** The language of a locale, or for `""` the English of HTTP and mail, which has no day order. */
export const dateLanguage = /* @__PURE__ */ cached((locale): DateLanguage => {
  if (!locale)
    return toLanguage(englishWords(), {
      order: undefined,
      dottedTime: false,
      periodFirst: false,
      gregorian: true,
    });
  const partsOf: PartsOf = (options) => {
    const format = new Intl.DateTimeFormat(locale, {
      ...options,
      timeZone: "UTC",
      calendar: "gregory",
    });
    return (time) => format.formatToParts(time);
  };
  const local = localWords(partsOf);
  const english = englishWords();
  const words = new Map(english);
  // People leave accents out. Where that makes two words one, neither is guessed at.
  const bare = [...local.keys()].map(withoutAccents);
  [...local.values()].forEach((meaning, index) => {
    if (bare.indexOf(bare[index]!) === bare.lastIndexOf(bare[index]!))
      words.set(bare[index]!, meaning);
  });
  for (const [word, meaning] of local) {
    const { month, filler } = english.get(word) ?? {};
    words.set(word, {
      ...(month && !meaning.filler && { month }),
      ...(filler && { filler }),
      ...meaning,
    });
  }
  const typesOf = (options: Intl.DateTimeFormatOptions): string[] =>
    partsOf(options)(0).map(({ type }) => type);
  const [order, ...others] = NUMERIC_STYLES.map((style) =>
    typesOf(style)
      .map((type) => ORDER_LETTERS.get(type) ?? "")
      .join(""),
  );
  const clock = typesOf({ hour: "numeric", hour12: true });
  return toLanguage(words, {
    // A few locales write their numeric dates in more than one order, and so settle nothing.
    order: others.every((other) => other === order) ? order : undefined,
    periodFirst: clock.indexOf("dayPeriod") < clock.indexOf("hour"),
    dottedTime: partsOf({ timeStyle: "short" })(0).some(({ value }) => value === "."),
    gregorian: /^(?:gregory|iso8601)$/.test(
      new Intl.DateTimeFormat(locale).resolvedOptions().calendar,
    ),
  });
});
