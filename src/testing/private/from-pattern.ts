import { pick, type Random, wholeBetween } from "./random.js";

type Maker = () => string;

/** A group's opening, a class, an escape, or one character. */
const TOKEN =
  /\((?:\?(?:<?[=!]|<\w+>|:))?|\[(?:\\.|[^\\\]])*\]|\\(?:[pP]\{[^}]*\}|u\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|./suy;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(?:(,)(\d*))?\})\??/y;

/** The characters that a class or an escape takes: printable ASCII ones if it takes any. */
function charactersOf(token: string, flags: string): string[] {
  const test = new RegExp(`^(?:${token})$`, flags.replace(/[gym]/g, ""));
  const among = (first: number, count: number): string[] =>
    Array.from({ length: count }, (_, index) => String.fromCodePoint(first + index)).filter(
      (character) => test.test(character),
    );
  const ascii = among(32, 95);
  return ascii.length ? ascii : among(0, 0x20000);
}

/**
 * Makes text that is likely to match. Lookarounds and back-references are passed over, so the
 * caller must test the result. An open quantifier repeats up to `reach` times more than it must.
 */
export function patternMaker(
  { source, flags }: RegExp,
  random: Random,
  reach: () => number,
): Maker {
  let index = 0;
  const take = (expression: RegExp): RegExpExecArray | null => {
    expression.lastIndex = index;
    const match = expression.exec(source);
    if (match) index = expression.lastIndex;
    return match;
  };

  function atom(): Maker {
    const token = take(TOKEN)![0];
    if (token[0] === "(") {
      const group = alternatives();
      index++;
      return /[=!]$/.test(token) ? (): string => "" : group;
    }
    if (/^(?:[$^]|\\[bB1-9])$/.test(token)) return () => "";
    if (!/^[.[\\]/.test(token)) return () => token;
    const characters = charactersOf(token, flags);
    return () => pick(random, characters) ?? "";
  }

  function repeated(): Maker {
    const make = atom();
    const [quantifier, sign, low, comma, high] = take(QUANTIFIER) ?? [];
    if (!quantifier) return make;
    const min = sign ? Number(sign === "+") : Number(low);
    const max = sign === "?" ? 1 : sign || (comma && !high) ? Infinity : Number(high || low);
    return () =>
      Array.from({ length: wholeBetween(random, min, Math.min(max, min + reach())) }, make).join(
        "",
      );
  }

  function alternatives(): Maker {
    const branches: Maker[][] = [[]];
    while (index < source.length && source[index] !== ")") {
      if (take(/\|/y)) branches.push([]);
      else branches.at(-1)!.push(repeated());
    }
    return () =>
      pick(random, branches)
        .map((make) => make())
        .join("");
  }

  return alternatives();
}
