import { isReason } from "../arguments/is-reason.js";
import type { Reason } from "../arguments/reasons.js";
import { isPlain } from "../brands/plain.js";
import { readJson } from "./json.js";

const BRACKETED: Reason = {
  code: "type",
  cause: "a list in brackets must be JSON, with its text in double quotes",
};

const COMMA_IN_BRACES: Reason = {
  code: "ambiguous",
  cause: "a comma inside braces could be a part of an item; set the separator option",
};

export interface ListSettings {
  /** `undefined` means the default, a comma. `false` means that the text is not split. */
  readonly separator: string | false | undefined;
  readonly dropBlank: boolean;
  readonly maxLength: number;
}

/** Whether there is a comma inside a pair of braces, as in `*.{js,ts}`. */
function hasCommaInBraces(text: string): boolean {
  if (!text.includes("}")) return false;
  let depth = 0;
  let depthOfComma = 0;
  for (const character of text) {
    if (character === "{") depth++;
    if (character === ",") depthOfComma = depth;
    if (character === "}" && depth > 0 && depth-- === depthOfComma) return true;
  }
  return false;
}

/** The trimmed items. It stops at one more than `maxLength`, which is enough to reject the list. */
function split(text: string, separator: string, { dropBlank, maxLength }: ListSettings): string[] {
  const items: string[] = [];
  for (let start = 0; start <= text.length && items.length <= maxLength;) {
    const found = text.indexOf(separator, start);
    const end = found < 0 ? text.length : found;
    const item = text.slice(start, end).trim();
    if (item || !dropBlank) items.push(item);
    start = end + separator.length;
  }
  return items;
}

/** Reads text as a JSON array, or splits it at the separator. */
export function readList(text: string, settings: ListSettings): unknown[] | Reason {
  const { separator = "," } = settings;
  if (!separator) return [text];
  if (text[0] === "[" && text.endsWith("]")) {
    const json = readJson(text);
    if (!isReason(json)) return json[0] as unknown[];
    if (json.code === "range") return json;
    // "[::1], [::2]" is a list of two addresses, but "['a', 'b']" is broken JSON.
    const [firstItem] = text.split(separator, 1);
    if (!firstItem!.includes("]") || /^\[ ?'/.test(text)) return BRACKETED;
  }
  if (!settings.separator && hasCommaInBraces(text)) return COMMA_IN_BRACES;
  return split(text, separator, settings);
}

/**
 * The values of an object whose keys are 0 to n, or `undefined`. The package qs makes one from a
 * long list.
 */
export function indexedItems(value: unknown): unknown[] | undefined {
  try {
    const keys = isPlain(value) ? Object.keys(value) : [];
    return keys.length && keys.every((key, index) => key === `${index}`)
      ? Object.values(value as object)
      : undefined;
  } catch {
    // A getter or a proxy has thrown, so the object counts as a single item.
  }
}
