/* A pattern of JSON Schema has no flags, and is read as with `u`. */

/** An escape, a class, a count in braces, or one UTF-16 unit. */
const PIECE =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|k<\w+>|[^])|\[(?:\\[^]|[^\\\]])*\]|\{\d+(?:,\d*)?\}|[^]/gy;
const ATOM = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|[^])|[^]/gy;

/** A letter or a sign that means the same after a backslash in both modes. Any other stands for itself. */
const ESCAPE = /^\\(?:[\dbBcdDfknrsStvwW$()*+./?[\\\]^{|}]|.{2,})$/;
const SET = /^\\[dDsSwW]$/;

/** Half of a character, which under `u` is one with its other half. */
const SURROGATE = /[\ud800-\udfff]|\\u[dD][89a-fA-F]/;

function unescaped(piece: string): string {
  return piece[0] === "\\" && !ESCAPE.test(piece) ? piece.slice(1) : piece;
}

/** A class for the `u` flag, under which a hyphen beside a set such as `\w` needs a backslash. */
function strictClass(piece: string): string {
  const head = piece[1] === "^" ? "[^" : "[";
  const atoms = piece.slice(head.length, -1).match(ATOM) ?? [];
  const plain = (atom: string): string => (/^\\?-$/.test(atom) ? "\\-" : unescaped(atom));
  let members = "";
  for (let index = 0; index < atoms.length; index++) {
    const [from, dash, to] = atoms.slice(index, index + 3) as [string, string?, string?];
    if (dash === "-" && to) {
      members += plain(from) + (SET.test(from) || SET.test(to) ? "\\-" : "-") + plain(to);
      index += 2;
    } else {
      const isAtEnd = index === 0 || index === atoms.length - 1;
      members += from === "-" && isAtEnd ? from : plain(from);
    }
  }
  return `${head}${members}]`;
}

/** A piece of an expression without `u`, as it is written with it. */
function strictPiece(piece: string): string {
  if (piece.length > 1 && piece[0] === "[") return strictClass(piece);
  return /^[{}\]]$/.test(piece) ? `\\${piece}` : unescaped(piece);
}

/** Whether the two modes read the characters beyond the first plane alike: whole, with no count. */
function hasWholeCharacters(source: string, pieces: readonly string[]): boolean {
  const rest = source.replace(/[\ud800-\udbff][\udc00-\udfff](?![*+?{])/g, "");
  return (
    !SURROGATE.test(rest) && !pieces.some((piece) => piece[0] === "[" && SURROGATE.test(piece))
  );
}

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
  flags,
  ignoreCase,
  dotAll,
  multiline,
  sticky,
}: RegExp): string | undefined {
  // Only plain ASCII letters have their cases written out.
  if (multiline || (ignoreCase && /[^ -~]|\\[1-9ckpPux]|\(\?<\w/.test(source))) return;
  const written = source.match(PIECE)!;
  const isUnicode = /[uv]/.test(flags);
  if (!isUnicode && !hasWholeCharacters(source, written)) return;
  // Under `v`, these are operations on sets.
  if (flags.includes("v") && written.some((piece) => /^\[.*(?:&&|--|\[)/s.test(piece))) return;
  const pieces = written.map((piece) => {
    const isClass = piece.length > 1 && piece[0] === "[";
    const plain = isUnicode ? piece : strictPiece(piece);
    if (dotAll && piece === ".") return "[\\s\\S]";
    if (!ignoreCase) return plain;
    return isClass
      ? inBothCases(plain)
      : /^[a-z]$/i.test(plain)
        ? `[${plain}${swapCase(plain)}]`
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
