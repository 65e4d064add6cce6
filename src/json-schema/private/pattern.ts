/*
 * Converts a RegExp to a JSON Schema `pattern`. A pattern has no flags, and validators read it as
 * if it had `u`. So the other flags are written into the source, and syntax that `u` forbids is
 * rewritten.
 */

/**
 * One piece of a source: an escape, a character class, a count such as `{2,3}`, or one UTF-16 unit.
 */
const PIECE =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|k<\w+>|[^])|\[(?:\\[^]|[^\\\]])*\]|\{\d+(?:,\d*)?\}|[^]/gy;
/** One member of a character class: an escape or one UTF-16 unit. */
const ATOM = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|[^])|[^]/gy;

/**
 * An escape that has a meaning, such as `\d` or `\.`. Under `u`, any other, such as `\@`, is a
 * syntax error.
 */
const NEEDED_ESCAPE = /^\\(?:[\dbBcdDfknrsStvwW$()*+./?[\\\]^{|}]|.{2,})$/;
const CLASS_ESCAPE = /^\\[dDsSwW]$/;

/** Half of a surrogate pair. Only under `u` do two halves count as one character. */
const SURROGATE = /[\ud800-\udfff]|\\u[dD][89a-fA-F]/;

function withoutNeedlessEscape(piece: string): string {
  return piece[0] === "\\" && !NEEDED_ESCAPE.test(piece) ? piece.slice(1) : piece;
}

/**
 * Rewrites a character class for `u`, under which a hyphen next to `\w` or `\d` needs a backslash.
 */
function classForUnicode(piece: string): string {
  const head = piece[1] === "^" ? "[^" : "[";
  const atoms = piece.slice(head.length, -1).match(ATOM) ?? [];
  const plain = (atom: string): string =>
    /^\\?-$/.test(atom) ? "\\-" : withoutNeedlessEscape(atom);
  let members = "";
  for (let index = 0; index < atoms.length; index++) {
    const [from, dash, to] = atoms.slice(index, index + 3) as [string, string?, string?];
    if (dash === "-" && to) {
      members +=
        plain(from) + (CLASS_ESCAPE.test(from) || CLASS_ESCAPE.test(to) ? "\\-" : "-") + plain(to);
      index += 2;
    } else {
      const isAtEnd = index === 0 || index === atoms.length - 1;
      members += from === "-" && isAtEnd ? from : plain(from);
    }
  }
  return `${head}${members}]`;
}

/** Rewrites a piece for `u`, under which a lone brace or bracket needs a backslash. */
function pieceForUnicode(piece: string): string {
  if (piece.length > 1 && piece[0] === "[") return classForUnicode(piece);
  return /^[{}\]]$/.test(piece) ? `\\${piece}` : withoutNeedlessEscape(piece);
}

/**
 * Whether `u` would change nothing for characters such as emoji: each is a whole pair, with no
 * quantifier, and outside any class.
 */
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

/** Adds to a character class the other case of each ASCII letter in it. */
function classInBothCases(members: string): string {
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

/** A pattern that matches what the expression matches, or `undefined` if none can be written. */
export function toPattern({
  source,
  flags,
  ignoreCase,
  dotAll,
  multiline,
  sticky,
}: RegExp): string | undefined {
  // `i` is written out only for plain ASCII, with no escape or group name that could hide a letter.
  if (multiline || (ignoreCase && /[^ -~]|\\[1-9ckpPux]|\(\?<\w/.test(source))) return;
  const written = source.match(PIECE)!;
  const isUnicode = /[uv]/.test(flags);
  if (!isUnicode && !hasWholeCharacters(source, written)) return;
  // Under `v`, these are operations on sets.
  if (flags.includes("v") && written.some((piece) => /^\[.*(?:&&|--|\[)/s.test(piece))) return;
  const pieces = written.map((piece) => {
    const isClass = piece.length > 1 && piece[0] === "[";
    const plain = isUnicode ? piece : pieceForUnicode(piece);
    if (dotAll && piece === ".") return "[\\s\\S]";
    if (!ignoreCase) return plain;
    if (isClass) return classInBothCases(plain);
    return /^[a-z]$/i.test(plain) ? `[${plain}${swapCase(plain)}]` : plain;
  });
  const pattern = sticky ? `^(?:${pieces.join("")})` : pieces.join("");
  try {
    RegExp(pattern, "u");
    return pattern;
  } catch {
    // The source has syntax that is valid only without `u`.
  }
}
