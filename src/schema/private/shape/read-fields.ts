import { UNREADABLE_KEY } from "../../../lib/arguments/reasons.js";
import { findPrototype } from "../../../lib/brands/prototype.js";
import type { KeyIndex } from "../../../lib/engine/node.js";
import { type PreparedNode, passesQuickCheck } from "../../../lib/engine/prepared.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { hasOwn } from "../../../lib/values/properties.js";

/** What the `Object.prototype` of any realm supplies counts as absent. */
export function readField(object: PlainObject, key: string): unknown {
  try {
    const value = object[key];
    if (value === undefined || hasOwn(object, key)) return value;
    const holder = findPrototype(object, (prototype) => hasOwn(prototype, key));
    const isRoot = holder && !Object.getPrototypeOf(holder) && hasOwn(holder, "isPrototypeOf");
    return isRoot ? undefined : value;
  } catch {
    return UNREADABLE_KEY;
  }
}

/** A few keys are quicker to compare than to look up. */
function indexOf(
  key: string,
  keys: readonly string[],
  indexes: KeyIndex["indexes"],
): number | undefined {
  if (keys.length > 12) return indexes.get(key);
  for (let index = 0; index < keys.length; index++) if (keys[index] === key) return index;
}

/** Stands for a field that has not been read. A hole would show what is planted on `Object.prototype`. */
export const UNREAD: object = {};

/** The fields that are left to try, from the place `start` on. */
export interface RemainingFields {
  readonly start: number;
  /** By place. A getter that throws leaves `UNREADABLE_KEY`. */
  readonly values: unknown[];
  /** Whether the object is known to have no key that is no field. */
  readonly hasOnlyFields: boolean;
}

/** Reads by name each field that has not been read. */
export function readRemaining(
  object: PlainObject,
  keys: readonly string[],
  start = 0,
  values: unknown[] = keys.map(() => UNREAD),
): RemainingFields {
  for (let index = start; index < keys.length; index++) {
    if (values[index] === UNREAD) values[index] = readField(object, keys[index]!);
  }
  return { start, values, hasOnlyFields: false };
}

/**
 * Reads each field of a literal once. Those at its start that are good as they are go straight to
 * `result`, and where nothing else is there, it gives `undefined`. Written just so, `for…in` reads
 * with no lookup, which saves a third of a shape's time. It is for literals only: listing
 * `process.env` or a typed array is slow. `allUnread` has `UNREAD` for each field.
 */
export function readLiteral(
  object: PlainObject,
  { keys, indexes }: KeyIndex,
  fields: readonly PreparedNode[],
  allUnread: readonly unknown[],
  result: PlainObject,
): RemainingFields | undefined {
  let values: unknown[] | undefined;
  let start = 0;
  let next = 0;
  let unread = keys.length;
  let reading = -1;
  let hasOnlyFields = true;
  try {
    for (const key in object) {
      const index = next < keys.length && key === keys[next] ? next : indexOf(key, keys, indexes);
      if (index === undefined) {
        hasOnlyFields = false;
      } else if (Object.prototype.hasOwnProperty.call(object, key)) {
        reading = index;
        const value = object[key];
        reading = -1;
        if (index === start && passesQuickCheck(fields[index]!, value)) {
          result[key] = value;
          start++;
        } else {
          (values ??= allUnread.slice())[index] = value;
        }
        next = index + 1;
        unread--;
      }
    }
  } catch {
    // A getter, or a proxy that will not list its keys.
    if (reading >= 0) (values ??= allUnread.slice())[reading] = UNREADABLE_KEY;
    hasOnlyFields = false;
  }
  if (hasOnlyFields && start === keys.length) return;
  if (unread) ({ values } = readRemaining(object, keys, start, values));
  return { start, values: values ?? [], hasOnlyFields };
}
