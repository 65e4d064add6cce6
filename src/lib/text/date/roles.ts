/* One reading of a date's tokens: each has one role, and stands where that role can. */
import type { Token } from "./tokens.js";
import type { Meaning } from "./words.js";

/** A token with the meaning that it has in this reading. A number and a time have none. */
export interface Cast extends Token {
  readonly meaning: Meaning | undefined;
}

/** No date has more words of several meanings than make this many readings. */
const MAX_READINGS = 256;

/** The links of a word are one choice. */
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

/** Every way to give each token one of its meanings. */
export function castings(tokens: readonly Token[]): Cast[][] {
  let casts: Cast[][] = [[]];
  for (const token of tokens) {
    const choices = choicesOf(token).map((meaning) => ({ ...token, meaning }));
    if (casts.length * choices.length > MAX_READINGS) return [];
    casts = casts.flatMap((cast) => choices.map((choice) => [...cast, choice]));
  }
  return casts;
}

export function meaningsOf<Role extends Meaning["role"]>(
  cast: readonly Cast[],
  role: Role,
): Extract<Meaning, { role: Role }>[] {
  return cast.flatMap(({ meaning }) => (meaning?.role === role ? [meaning as never] : []));
}

/** Whether each token stands where its role can, with the fields in this order. */
export function standsRight(
  cast: readonly Cast[],
  fields: readonly Token[],
  order: string,
  isOwnLayout: boolean,
): boolean {
  const letters = cast.map((token): string => {
    const role = token.meaning?.role;
    if (token.clock || role === "period" || role === "zone") return "t";
    return role === "weekday" ? "w" : (order[fields.indexOf(token)] ?? "");
  });
  const clockAt = cast.findIndex((token) => token.clock);
  /** The fields between a token and the time. */
  const toClock = (index: number): string =>
    letters.slice(Math.min(index, clockAt), Math.max(index, clockAt)).join("").replace(/t/g, "");

  return cast.every(({ meaning, gap, digits, text }, index) => {
    const after = letters.slice(0, index).findLast(Boolean) ?? "^";
    const before = letters.slice(index + 1).find(Boolean) ?? "$";
    const previous = cast[index - 1];
    // A short number in brackets is a note.
    if (digits)
      return text.length > 2 || !/[([]/.test(gap) || !/^ ?[)\]]/.test(cast[index + 1]?.gap ?? ")");
    switch (meaning?.role) {
      case "link":
        return meaning.after.includes(after) || meaning.before.includes(before);
      case "ordinal":
        return after === "d" && !!previous?.digits;
      case "weekday": {
        // "3rd Friday of May" counts Fridays.
        const counts = previous?.meaning?.role === "ordinal" && !/[,(]/.test(gap);
        return isOwnLayout || !(counts || (after === "d" && before === "m"));
      }
      case "period":
        return clockAt >= 0 && !toClock(index) && (meaning.leads || index > clockAt);
      case "zone":
        // git writes the offset after the year, and some locales the zone after the date.
        return clockAt >= 0 && (!toClock(index) || (index > clockAt && !/^[+-]\d\d$/.test(text)));
      default:
        return true;
    }
  });
}
