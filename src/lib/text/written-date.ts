import { type Fault, WRONG_TYPE } from "../issues/faults.js";
import { type Clock, takeClock } from "./clock.js";
import { type DateLanguage, type Meaning, normalize } from "./date-words.js";
import { arrange } from "./day-order.js";
import { dayNumber, type Moment, timeOfDay, wallTime, weekdayOf } from "./moment.js";

const DOUBTFUL_ZONE: Fault = {
  code: "ambiguous",
  cause:
    "a zone's abbreviation has several meanings; write its offset, or leave it out and set the timeZone option",
};
const DOUBTFUL_CALENDAR: Fault = {
  code: "ambiguous",
  cause:
    "only the Gregorian calendar is read; if that is meant, end the locale option with -u-ca-gregory",
};
const UNKNOWN_WORD: Fault = { code: "type", cause: "a word is no month or weekday of the locale" };
const WRONG_WEEKDAY: Fault = { code: "type", cause: "the weekday does not fit the date" };

interface Tokens {
  numbers: string[];
  words: Meaning[];
}

/** Whether the text goes on with the phrase, and not with a longer word or number. */
function hasPhrase(text: string, index: number, phrase: string): boolean {
  if (!text.startsWith(phrase, index)) return false;
  // Scripts without letter case, such as Chinese and Hebrew, join their words.
  return !/^\p{Ll}\p{Ll}|^\d\d/u.test(
    text.slice(index + phrase.length - 1, index + phrase.length + 1),
  );
}

function tokenize(text: string, language: DateLanguage, afterTime: boolean): Tokens | Fault {
  const tokens: Tokens = { numbers: [], words: [] };
  // A hyphen joins two fields. After a space it would be a minus sign.
  const next = /(\d+)|[ ,./()]+|(?<=[^ ])-(?=[^ -])|- /y;
  while (next.lastIndex < text.length) {
    const index = next.lastIndex;
    const match = next.exec(text);
    if (match) {
      if (match[1]) tokens.numbers.push(match[1]);
      continue;
    }
    const phrase = language.phrases.find((candidate) => hasPhrase(text, index, candidate));
    if (!phrase) {
      const rest = text.slice(index);
      if (afterTime && tokens.numbers.length && /^[a-z]{1,4}[tk](?: +\d{4})? *$/.test(rest))
        return DOUBTFUL_ZONE;
      return /^\p{L}/u.test(rest) ? UNKNOWN_WORD : WRONG_TYPE;
    }
    tokens.words.push(language.words.get(phrase)!);
    next.lastIndex = index + phrase.length;
  }
  return tokens;
}

interface Said {
  month?: number;
  weekday?: number;
  hours?: Set<number> | undefined;
}

/** Gives each word its one meaning, or `undefined` where two words claim the same field. */
function interpret({ numbers, words }: Tokens, hours: Set<number> | undefined): Said | undefined {
  const said: Said = { hours };
  const monthWord =
    numbers.length > 2
      ? undefined
      : (words.find((word) => word.month && word.weekday === undefined) ??
        words.findLast((word) => word.month));
  for (const word of words) {
    if (word === monthWord && !said.month) said.month = word.month!;
    else if (word.filler) continue;
    else if (word.weekday !== undefined && said.weekday === undefined) said.weekday = word.weekday;
    else if (word.hours && !said.hours) said.hours = word.hours;
    else return;
  }
  return said;
}

function timeOf(clock: Clock, hours: Set<number> | undefined): number {
  const { hour } = clock;
  const fitted = hours
    ? [...hours].find((each) => (hour > 12 ? each === hour : each % 12 === hour % 12))
    : hour;
  return timeOfDay(fitted ?? NaN, clock.minute, clock.second, clock.millisecond);
}

/** Reads a date in any spelling but ISO 8601's. */
export function readWritten(
  text: string,
  language: DateLanguage,
  firstYear: number | undefined,
): Moment | Fault {
  const plain = normalize(text);
  const clock = takeClock(plain, language);
  const tokens = tokenize(clock?.rest ?? plain, language, !!clock);
  if (!language.gregorian) return DOUBTFUL_CALENDAR;
  if (!("words" in tokens)) return tokens;
  const said = interpret(tokens, clock?.hours);
  if (!said || (said.hours && !clock)) return WRONG_TYPE;
  const day = arrange(tokens.numbers, said.month, language.order, firstYear);
  if (!("year" in day)) return day;
  const moment = { ...day, time: clock && timeOf(clock, said.hours), offset: clock?.offset };
  const exists = typeof wallTime(moment) === "number";
  if (
    exists &&
    said.weekday !== undefined &&
    said.weekday !== weekdayOf(dayNumber(day.year, day.month, day.day))
  ) {
    return WRONG_WEEKDAY;
  }
  return moment;
}
