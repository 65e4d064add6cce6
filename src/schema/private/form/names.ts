/*
 * Splits the names of a form's inputs into keys. A name is split one key at a time, so the part
 * that no schema reads costs no memory.
 */
import { isBlob } from "../../../blob/is.js";
import { isRealArray } from "../../../lib/brands/array.js";
import type { Sent } from "../entries/field-value.js";
import { isUntouchedFile } from "../entries/request.js";

/**
 * One input, relative to a path in the form. At `a`, the name `a[b].c` has the key `b` and the rest
 * `.c`.
 */
export interface Input {
  readonly key: string;
  readonly rest: string;
  readonly value: unknown;
}

/** Everything that was sent for one path in the form. */
export interface Slot extends Sent {
  /** The inputs whose names continue past this path. `values` are those whose names end here. */
  readonly below: Input[];
}

/** The key for a `[]` in the middle of a name. Such an input does not say which item it belongs to. */
export const UNNUMBERED = "[]";

/** Matches `.key` or `[key]` at `lastIndex`. */
const NEXT_KEY = /\.([^.[]+)|\[([^[\]]*)\]/y;

function isKeyPath(text: string): boolean {
  NEXT_KEY.lastIndex = 0;
  while (NEXT_KEY.lastIndex < text.length) if (!NEXT_KEY.test(text)) return false;
  return true;
}

/** Splits the first key off a name such as `a.b[c][0]`. A malformed name is one whole key. */
export function inputOf(name: string, value: unknown): Input {
  const key = /^[^.[]*/.exec(name)![0];
  const rest = name.slice(key.length);
  return key && isKeyPath(rest) ? { key, rest, value } : { key: name, rest: "", value };
}

function isUntouched(value: unknown): boolean {
  return isBlob(value) && isUntouchedFile(value);
}

/** Whether the value comes from file inputs in which no file was chosen. */
export function hasNoFile(value: unknown): boolean {
  return isRealArray(value) ? value.length > 0 && value.every(isUntouched) : isUntouched(value);
}

/** A framework passes the values of a repeated key as an array. */
function addValue(slot: Slot, value: unknown): void {
  const isRepeated = isRealArray(value);
  if (isRepeated) slot.isList = true;
  for (const each of isRepeated ? value : [value]) {
    if (each !== undefined && !isUntouched(each)) slot.values.push(each);
  }
}

/** The slot of a single value, or an empty slot for `undefined`. */
export function slotOf(value?: unknown): Slot {
  const slot: Slot = { values: [], below: [], isList: false };
  addValue(slot, value);
  return slot;
}

function addInput(slot: Slot, { rest, value }: Input): void {
  if (rest === "[]") slot.isList = true;
  if (rest === "" || rest === "[]") return addValue(slot, value);
  NEXT_KEY.lastIndex = 0;
  const [step, dotted, bracketed] = NEXT_KEY.exec(rest)!;
  slot.below.push({ key: dotted || bracketed || UNNUMBERED, rest: rest.slice(step.length), value });
}

/**
 * Groups inputs by key, and drops those that no schema reads. The result is a Map, so a key such as
 * `__proto__` is harmless.
 */
export function slotsOf(
  inputs: Iterable<Input>,
  isRead: (key: string) => boolean,
): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  for (const input of inputs) {
    if (!isRead(input.key)) continue;
    if (!slots.has(input.key)) slots.set(input.key, slotOf());
    addInput(slots.get(input.key)!, input);
  }
  return slots;
}
