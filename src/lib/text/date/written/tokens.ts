/* Splits a date's text into numbers, words, the time and offsets. */
import { type Reason, WRONG_TYPE } from "../../../arguments/reasons.js";
import { offsetOf } from "../../../calendar/moment.js";
import { type Meaning, Vocabulary } from "../locale/words.js";
import type { Clock } from "./clock.js";

/**
 * A piece of a date's text. No piece is skipped: the text is rejected unless each has a meaning.
 */
export interface Token {
  /** The punctuation and spaces before it. */
  readonly gap: string;
  readonly text: string;
  /** Set for a number, which has no meanings. */
  readonly digits?: true;
  readonly clock?: Clock;
  readonly meanings: readonly Meaning[];
}

export const UNKNOWN_WORD: Reason = {
  code: "type",
  cause: "a word is no month or weekday of the locale",
};

export const NO_ROLE: Reason = { code: "type", cause: "a part of it has no place in a date" };

// The punctuation between tokens. A hyphen counts, unless it is a minus sign after a space.
const GAP = /(?:[ ,./()[\]]|(?<=[^ (])-(?!-)|-(?= ))*/y;
const OFFSET = /([+-])(\d\d)(?::?(\d\d))?(?![^ )\]])/y;
/** What may follow "GMT" or "UTC", such as +1 or +05:30. */
const OFFSET_FROM_UTC = / ?([+-])(\d\d?)(?:[:.]?(\d\d)(?:[:.](\d\d))?)?(?![^ )\]])/y;
/** The shape of nearly every abbreviation of a zone. */
const ABBREVIATION = /(?:[a-z]{1,4}[tk]|wib|wita)(?!\p{L})/uy;
/** The name in brackets after the offset, as in mail and in `Date.prototype.toString`. */
const COMMENT = /(?<=\d \()[^\d()]+(?=\)$)/y;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function offsetIn([, sign, hours, minutes = "0", seconds = "0"]: RegExpExecArray): Meaning {
  const offset = offsetOf(sign!, +hours!, +minutes) + (sign === "-" ? -1000 : 1000) * +seconds;
  return { role: "zone", offset, name: "" };
}

function zoneNamedBy(name: string): Meaning[] {
  return [{ role: "zone", offset: undefined, name }];
}

export function isOffset(token: Token | undefined): boolean {
  return !!token?.meanings.some((each) => each.role === "zone" && !each.name);
}

/**
 * Splits normalized text, in which `clock` has been found. `zones` has further names of time zones.
 */
export function tokenize(
  text: string,
  clock: Clock | undefined,
  words: Vocabulary,
  zones?: Vocabulary,
): Token[] | Reason {
  const tokens: Token[] = [];
  let index = 0;

  const wordAt = (): Omit<Token, "gap"> | undefined => {
    const [own = "", zone = ""] = [words.phraseAt(text, index), zones?.phraseAt(text, index)];
    const comment = isOffset(tokens.at(-1)) && matchAt(COMMENT, text, index)?.[0];
    if (comment && comment !== own) return { text: comment, meanings: zoneNamedBy("comment") };
    const phrase = zone.length > own.length ? zone : own;
    if (!phrase) {
      const start = matchAt(/\p{Ll}{3,}/uy, text, index)?.[0];
      const month = start && words.monthStarting(start);
      if (month) return { text: start, meanings: [month] };
      const name = clock && matchAt(ABBREVIATION, text, index)?.[0];
      return name ? { text: name, meanings: zoneNamedBy(name) } : undefined;
    }
    const meanings = [
      ...(words.meanings.get(phrase) ?? []),
      ...(zones?.meanings.get(phrase) ?? []),
    ];
    const isUtc = meanings.some((each) => each.role === "zone" && each.name === "utc");
    const offset = isUtc && phrase !== "z" && matchAt(OFFSET_FROM_UTC, text, index + phrase.length);
    return offset
      ? { text: phrase + offset[0], meanings: [offsetIn(offset)] }
      : { text: phrase, meanings };
  };

  const tokenAt = (mayBeOffset: boolean): Omit<Token, "gap"> | undefined => {
    if (index === clock?.start) return { text: text.slice(index, clock.end), clock, meanings: [] };
    const offset = mayBeOffset && matchAt(OFFSET, text, index);
    if (offset) return { text: offset[0], meanings: [offsetIn(offset)] };
    const number = !words.phraseAt(text, index) && matchAt(/\d+/y, text, index)?.[0];
    return number ? { text: number, digits: true, meanings: [] } : wordAt();
  };

  while (index < text.length) {
    const previous = tokens.at(-1);
    const isPastClock = !!clock && index >= clock.end;
    // After a day, a month or a year, a hyphen is a separator and not a minus sign.
    const followsField =
      previous?.digits || previous?.meanings.some(({ role }) => role === "month");
    const maySignFollow = isPastClock && !followsField;
    let gap = maySignFollow && matchAt(OFFSET, text, index) ? "" : matchAt(GAP, text, index)![0];
    // Apache has a colon between the year and the time.
    const gapEnd = index + gap.length;
    if (gapEnd + 1 === clock?.start && text[gapEnd] === ":") gap += ":";
    index += gap.length;
    if (index === text.length) break;
    const token = tokenAt(isPastClock && (maySignFollow || !!gap));
    if (!token) return /^\p{L}/u.test(text.slice(index)) ? UNKNOWN_WORD : NO_ROLE;
    tokens.push({ ...token, gap });
    index += token.text.length;
  }
  return clock && !tokens.some((token) => token.clock) ? WRONG_TYPE : tokens;
}

/**
 * A date's text from its first field to its last, without the values: "N/N/Y" for 5/3/2024. N is a
 * short number, Y a long one, M a month's name and W a weekday. It starts with "W:" if the date has
 * a weekday.
 */
export function layoutOf(
  tokens: readonly Token[],
  fields: readonly Token[],
  hasWeekday: boolean,
): string {
  const span = tokens.slice(tokens.indexOf(fields[0]!), tokens.indexOf(fields.at(-1)!) + 1);
  const markOf = (token: Token): string => {
    if (token.digits) return token.text.length > 2 ? "Y" : "N";
    if (fields.includes(token)) return "M";
    return token.meanings.every(({ role }) => role === "weekday") ? "W" : token.text;
  };
  const pieces = span.map((token, index) => (index ? token.gap : "") + markOf(token));
  return (hasWeekday ? "W:" : "") + pieces.join("");
}
