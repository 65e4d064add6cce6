import { joinsItems } from "./values/joins-several.js";

const MAX_LENGTH = 100;
const UNPRINTABLE = "<Non-coercible to string value>";
// Control characters, line separators, and the marks that reorder a line in a terminal.
// oxlint-disable-next-line no-control-regex -- as ranges, since `\p{Cc}` loads Unicode tables
const CONTROL = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** A shorter value that prints the same start, for one that would be slow to print whole. */
function cut(value: {}): {} {
  // Writing out a bigint takes more than linear time.
  const big = typeof BigInt === "function" && value instanceof BigInt ? value.valueOf() : value;
  if (typeof big === "bigint" && BigInt.asIntN(1e5, big) !== big) return UNPRINTABLE;
  // A Node.js Buffer decodes all of itself. A character takes four bytes at most.
  return (ArrayBuffer.isView(value) && (value as Uint8Array).subarray?.(0, 404)) || value;
}

/** The start of what `join` would give. Each item adds a comma, so the length bounds the work. */
function preview(list: ArrayLike<unknown>, text: string, parents: unknown[]): string {
  if (parents.includes(list)) return text;
  if (parents.length > MAX_LENGTH) return `${text}…`;
  for (let index = 0; index < list.length && text.length <= MAX_LENGTH; index++) {
    const item = list[index];
    if (index) text += ",";
    text = joinsItems(item)
      ? preview(item, text, [...parents, list])
      : `${text}${cut(item ?? "") as string}`;
  }
  return text;
}

function toText(value: {}): unknown {
  if (joinsItems(value)) return preview(value, "", []) || (value.length ? "[…]" : "[]");
  const part = cut(value);
  return typeof part.toString === "function" ? (part as string).toString() : String(part as string);
}

function escapeControl(character: string): string {
  return character < " "
    ? JSON.stringify(character).slice(1, -1)
    : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/**
 * Formats any value as one line of at most 100 characters. It takes bounded time, and never throws.
 *
 * @example
 * toShortString([1, [2, 3]]); // "1,2,3"
 * toShortString("a\nb"); // "a\\nb"
 */
export function toShortString(value: unknown): string {
  if (value == null || typeof value === "number" || typeof value === "boolean") return `${value}`;
  let text: unknown;
  try {
    text = typeof value === "string" ? value : toText(value);
  } catch {
    // Shown as unprintable.
  }
  if (typeof text !== "string") return UNPRINTABLE;
  let line = text.slice(0, MAX_LENGTH + 1);
  // `replace` with a function is slow even where nothing matches.
  if (/[^ -~]/.test(line)) line = line.replace(CONTROL, escapeControl);
  // The cut must not leave half of a surrogate pair.
  return line.length > MAX_LENGTH
    ? line.slice(0, MAX_LENGTH - 1).replace(/[\ud800-\udbff]?$/, "…")
    : line || '""';
}

export default toShortString;
