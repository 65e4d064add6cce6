/*
 * A word can have several meanings. An interpretation gives each token one of them, and is valid
 * only if each token is in a place where its meaning can be.
 */
import type { Meaning } from "../locale/words.js";
import type { Token } from "./tokens.js";

/** A token with its meaning in one interpretation. A number and a time have none. */
export interface ResolvedToken extends Token {
  readonly meaning: Meaning | undefined;
}

/** No real date has enough ambiguous words to exceed this. */
const MAX_INTERPRETATIONS = 256;

/** The meanings to try for a token. All its meanings as a link are merged into one. */
function choicesOf({ meanings }: Token): (Meaning | undefined)[] {
  const links = meanings.filter((each) => each.role === "link");
  const others: (Meaning | undefined)[] = meanings.filter((each) => each.role !== "link");
  const [after, before] = [
    links.map((each) => each.after).join(""),
    links.map((each) => each.before).join(""),
  ];
  if (links.length) others.push({ role: "link", after, before });
  return others.length ? others : [undefined];
}

/** Every way to give each token one of its meanings. There are none if there would be too many. */
export function interpretationsOf(tokens: readonly Token[]): ResolvedToken[][] {
  let all: ResolvedToken[][] = [[]];
  for (const token of tokens) {
    const choices = choicesOf(token).map((meaning) => ({ ...token, meaning }));
    if (all.length * choices.length > MAX_INTERPRETATIONS) return [];
    all = all.flatMap((start) => choices.map((choice) => [...start, choice]));
  }
  return all;
}

/** Whether a token is a short number in brackets, such as "(2)". That is a note, and not a field. */
function isNote({ text, gap }: Token, next: Token | undefined): boolean {
  return text.length <= 2 && /[([]/.test(gap) && /^ ?[)\]]/.test(next?.gap ?? ")");
}

export function meaningsOf<Role extends Meaning["role"]>(
  tokens: readonly ResolvedToken[],
  role: Role,
): Extract<Meaning, { role: Role }>[] {
  return tokens.flatMap(({ meaning }) => (meaning?.role === role ? [meaning as never] : []));
}

/**
 * Whether each token is in a place where its meaning can be, if the fields are in this order.
 * `isOwnLayout` is set if the locale itself writes this layout.
 */
export function isWellPlaced(
  tokens: readonly ResolvedToken[],
  fields: readonly Token[],
  order: string,
  isOwnLayout: boolean,
): boolean {
  // The `Field` of each token, or "" for one that is no field.
  const letters = tokens.map((token): string => {
    const role = token.meaning?.role;
    if (token.clock || role === "period" || role === "zone") return "t";
    return role === "weekday" ? "w" : (order[fields.indexOf(token)] ?? "");
  });
  const clockAt = tokens.findIndex((token) => token.clock);
  /** The fields between a token and the time. */
  const fieldsToClock = (index: number): string =>
    letters.slice(Math.min(index, clockAt), Math.max(index, clockAt)).join("").replace(/t/g, "");

  return tokens.every(({ meaning, gap, digits, text }, index) => {
    const after = letters.slice(0, index).findLast(Boolean) ?? "^";
    const before = letters.slice(index + 1).find(Boolean) ?? "$";
    const previous = tokens[index - 1];
    if (digits) return !isNote(tokens[index]!, tokens[index + 1]);
    switch (meaning?.role) {
      case "link":
        return meaning.after.includes(after) || meaning.before.includes(before);
      case "ordinal":
        return after === "d" && !!previous?.digits;
      case "weekday": {
        // "3rd Friday of May" countsWeekdays Fridays.
        const countsWeekdays = previous?.meaning?.role === "ordinal" && !/[,(]/.test(gap);
        return isOwnLayout || !(countsWeekdays || (after === "d" && before === "m"));
      }
      case "period":
        return clockAt >= 0 && !fieldsToClock(index) && (meaning.leads || index > clockAt);
      case "zone":
        // A zone is usually next to the time. git writes the offset after the year, and some
        // locales write the zone after the date.
        if (clockAt < 0) return false;
        return !fieldsToClock(index) || (index > clockAt && !/^[+-]\d\d$/.test(text));
      default:
        return true;
    }
  });
}
