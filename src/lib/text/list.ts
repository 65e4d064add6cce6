import { isReason } from "../arguments/is-reason.js";
import type { Reason } from "../arguments/reasons.js";
import { isPlain } from "../brands/plain.js";
import { readJson } from "./json.js";

const BRACKETED: Reason = {
  code: "type",
  cause: "a list in brackets must be JSON, with its text in double quotes",
};

/** The items of text: a JSON array, or what stands between separators. */
export function readList(text: string, separator: string): unknown[] | Reason {
  const isBracketed = text[0] === "[" && text.endsWith("]");
  const json = isBracketed ? readJson(text) : undefined;
  if (json && !isReason(json)) return json[0] as unknown[];
  if (json?.code === "range") return json;
  const items = text.split(separator).map((item) => item.trim());
  // "[::1], [::2]" is a list of two, and "['a', 'b']" is not.
  return isBracketed && (!items[0]!.includes("]") || /^\[ ?'/.test(text)) ? BRACKETED : items;
}

/** The items of an object with the keys 0 to n, as qs gives for a long list. */
export function indexedItems(value: unknown): unknown[] | undefined {
  try {
    const keys = isPlain(value) ? Object.keys(value) : [];
    return keys.length && keys.every((key, index) => key === `${index}`)
      ? Object.values(value as object)
      : undefined;
  } catch {
    // A hostile object is one item, like any other.
  }
}
