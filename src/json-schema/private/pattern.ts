/* A pattern of JSON Schema has no flags, and is read as with `u`. */

const PIECE = /\\[^]|\[(?:\\[^]|[^\\\]])*\]|[^]/gy;

/** What may follow a backslash under the `u` flag, inside a class or outside. */
const ESCAPABLE = /[\w$()*+./?[\\\]^{|}]/;

function swapCase(text: string): string {
  return text.replace(/[a-z]/gi, (letter) =>
    letter < "a" ? letter.toLowerCase() : letter.toUpperCase(),
  );
}

/** A class with the other case of each ASCII letter that it has. */
function inBothCases(members: string): string {
  const isNegated = members[1] === "^";
  const pattern = new RegExp(isNegated ? `[${members.slice(2).replace(/^\^/, "\\^")}` : members);
  const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ".split("");
  const added = letters
    .filter((letter) => !pattern.test(letter) && pattern.test(swapCase(letter)))
    .join("");
  const short = added
    .replace(letters.slice(0, 26).join(""), "a-z")
    .replace(letters.slice(26).join(""), "A-Z");
  const head = isNegated ? 2 : 1;
  return members.slice(0, head) + short + members.slice(head).replace(/^-/, short ? "\\-" : "-");
}

/** The source that matches what the expression does, where there is one. */
export function toPattern({
  source,
  ignoreCase,
  dotAll,
  multiline,
  sticky,
}: RegExp): string | undefined {
  // Only plain ASCII letters have their cases written out.
  if (multiline || (ignoreCase && /[^ -~]|\\[1-9ckpPux]|\(\?<\w/.test(source))) return;
  const pieces = source.match(PIECE)!.map((piece) => {
    const isClass = piece.length > 1 && piece[0] === "[";
    const plain = piece.replace(/\\([^])/g, (escape, next: string) =>
      ESCAPABLE.test(next) || (isClass && next === "-") ? escape : next,
    );
    if (dotAll && piece === ".") return "[\\s\\S]";
    if (!ignoreCase) return plain;
    return isClass
      ? inBothCases(plain)
      : /^[a-z]$/i.test(piece)
        ? `[${piece}${swapCase(piece)}]`
        : plain;
  });
  const pattern = sticky ? `^(?:${pieces.join("")})` : pieces.join("");
  try {
    RegExp(pattern, "u");
    return pattern;
  } catch {
    // It has syntax that only the older mode takes.
  }
}
