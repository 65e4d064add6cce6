import { type Reason, WRONG_TYPE } from "../../arguments/reasons.js";
import { offsetOf } from "../../calendar/moment.js";
import type { Clock } from "./clock.js";
import { type Meaning, Vocabulary } from "./words.js";

/** A piece of a date's text. Each must get a role, or the text is refused. */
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

// A hyphen joins two fields. After a space it would be a minus sign.
const GAP = /(?:[ ,./()[\]]|(?<=[^ (])-(?!-)|-(?= ))*/y;
const OFFSET = /([+-])(\d\d)(?::?(\d\d))?(?![^ )\]])/y;
const OFFSET_FROM_UTC = / ?([+-])(\d\d?)(?:[:.]?(\d\d)(?:[:.](\d\d))?)?(?![^ )\]])/y;
/** The shape of nearly every abbreviation of a zone. */
const ABBREVIATION = /(?:[a-z]{1,4}[tk]|wib|wita)(?!\p{L})/uy;
/** What follows the offset in mail and in `Date.prototype.toString`. */
const COMMENT = /(?<=\d \()[^\d()]+(?=\)$)/y;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function offsetIn([, sign, hours, minutes = "0", seconds = "0"]: RegExpExecArray): Meaning {
  const offset = offsetOf(sign!, +hours!, +minutes) + (sign === "-" ? -1000 : 1000) * +seconds;
  return { role: "zone", offset, name: "" };
}

function named(name: string): Meaning[] {
  return [{ role: "zone", offset: undefined, name }];
}

export function isOffset(token: Token | undefined): boolean {
  return !!token?.meanings.some((each) => each.role === "zone" && !each.name);
}

/** Splits normalized text, whose time of day is known. `zones` has more names of zones. */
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
    if (comment && comment !== own) return { text: comment, meanings: named("comment") };
    const phrase = zone.length > own.length ? zone : own;
    if (!phrase) {
      const start = matchAt(/\p{Ll}{3,}/uy, text, index)?.[0];
      const month = start && words.monthStarting(start);
      if (month) return { text: start, meanings: [month] };
      const name = clock && matchAt(ABBREVIATION, text, index)?.[0];
      return name ? { text: name, meanings: named(name) } : undefined;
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

  while (index < text.length) {
    const previous = tokens.at(-1);
    const isPastClock = !!clock && index >= clock.end;
    // Between two fields of the date, a hyphen is no sign.
    const joined =
      isPastClock && !previous?.digits && !previous?.meanings.some(({ role }) => role === "month");
    let gap = joined && matchAt(OFFSET, text, index) ? "" : matchAt(GAP, text, index)![0];
    if (clock && index + gap.length + 1 === clock.start && text[clock.start - 1] === ":")
      gap += ":";
    index += gap.length;
    if (index === text.length) break;
    const offset = isPastClock && (joined || gap) && matchAt(OFFSET, text, index);
    const number = !words.phraseAt(text, index) && matchAt(/\d+/y, text, index)?.[0];
    const token: Omit<Token, "gap"> | undefined =
      index === clock?.start
        ? { text: text.slice(index, clock.end), clock, meanings: [] }
        : offset
          ? { text: offset[0], meanings: [offsetIn(offset)] }
          : number
            ? { text: number, digits: true, meanings: [] }
            : wordAt();
    if (!token) return /^\p{L}/u.test(text.slice(index)) ? UNKNOWN_WORD : NO_ROLE;
    tokens.push({ ...token, gap });
    index += token.text.length;
  }
  return clock && !tokens.some((token) => token.clock) ? WRONG_TYPE : tokens;
}

/** What a date looks like, from its first field to its last, whatever their values. */
export function layoutOf(
  tokens: readonly Token[],
  fields: readonly Token[],
  hasWeekday: boolean,
): string {
  const span = tokens.slice(tokens.indexOf(fields[0]!), tokens.indexOf(fields.at(-1)!) + 1);
  const pieces = span.map((token, index) => {
    const { gap, text, digits, meanings } = token;
    const isWeekday = meanings.every(({ role }) => role === "weekday");
    const mark = digits
      ? text.length > 2
        ? "Y"
        : "N"
      : fields.includes(token)
        ? "M"
        : isWeekday
          ? "W"
          : text;
    return (index ? gap : "") + mark;
  });
  return (hasWeekday ? "W:" : "") + pieces.join("");
}
