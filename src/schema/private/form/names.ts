/* The names of a form's entries, as a tree. It is made of Maps, so no name can reach a prototype. */
import { isBlob } from "../../../blob/is.js";
import { isRealArray } from "../../../lib/brands/array.js";
import { MAX_DEPTH } from "../../../lib/limits.js";
import { isUntouchedFile } from "../request.js";

/** All that was sent under one name, and under the names below it. */
export interface Slot {
  readonly values: unknown[];
  readonly children: Map<string, Slot>;
  /** Set where the sender has said that it is a list, by `[]` or by an array. */
  isList: boolean;
}

/** The key for a `[]` that more of the name follows. Such entries do not say which item they are in. */
export const UNNUMBERED = "[]";

export function emptySlot(): Slot {
  return { values: [], children: new Map(), isList: false };
}

export function childOf({ children }: Slot, key: string): Slot {
  if (!children.has(key)) children.set(key, emptySlot());
  return children.get(key)!;
}

/** The keys of `a.b[c][0]`, with `""` for `[]`. A name that is not made so is one key. */
export function keysOfName(name: string): string[] {
  const head = /^[^.[]+/.exec(name)?.[0];
  if (!head) return [name];
  const keys = [head];
  const next = /\.([^.[]+)|\[([^[\]]*)\]/y;
  next.lastIndex = head.length;
  // One key past the nesting limit is enough to refuse the name.
  while (next.lastIndex < name.length && keys.length <= MAX_DEPTH + 1) {
    const match = next.exec(name);
    if (!match) return [name];
    keys.push(match[1] ?? match[2]!);
  }
  return keys;
}

function isUntouched(value: unknown): boolean {
  return isBlob(value) && isUntouchedFile(value);
}

/** Adds a value. A framework hands a repeated key over as an array. */
export function addValue(slot: Slot, value: unknown): void {
  const isRepeated = isRealArray(value);
  slot.isList ||= isRepeated;
  for (const each of isRepeated ? value : [value]) {
    if (each !== undefined && !isUntouched(each)) slot.values.push(each);
  }
}

export function addEntry(root: Slot, keys: readonly string[], value: unknown): void {
  if (isUntouched(value) || (isRealArray(value) && value.length && value.every(isUntouched)))
    return;
  const isItem = keys.length > 1 && keys.at(-1) === "";
  let slot = childOf(root, keys[0]!);
  for (const key of keys.slice(1, isItem ? -1 : undefined)) slot = childOf(slot, key || UNNUMBERED);
  slot.isList ||= isItem;
  addValue(slot, value);
}
