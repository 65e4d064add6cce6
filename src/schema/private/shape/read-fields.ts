import { UNREADABLE_KEY } from "../../../lib/arguments/reasons.js";
import { findPrototype } from "../../../lib/brands/prototype.js";
import type { KeyIndex } from "../../../lib/engine/node.js";
import { type PreparedNode, passesQuickCheck } from "../../../lib/engine/prepared.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { hasOwn } from "../../../lib/values/properties.js";

/**
 * Reads a property. One that is inherited from the `Object.prototype` of any realm counts as
 * absent.
 */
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

/** For a few keys, comparing is faster than a Map. */
function indexOf(
  key: string,
  keys: readonly string[],
  indexes: KeyIndex["indexes"],
): number | undefined {
  if (keys.length > 12) return indexes.get(key);
  for (let index = 0; index < keys.length; index++) if (keys[index] === key) return index;
}

/**
 * Marks a field that has not been read. A hole would not do, because it shows a value that someone
 * has put on `Object.prototype`.
 */
const UNREAD: object = {};

function allUnread(keys: readonly string[]): unknown[] {
  return keys.map(() => UNREAD);
}

/** The fields that are still to be checked, from the index `start` on. */
export interface RemainingFields {
  readonly start: number;
  /** The value of each field, or `UNREADABLE_KEY` if its getter has thrown. */
  readonly values: unknown[];
  /** Whether the object is known to have no unknown key. */
  readonly hasOnlyFields: boolean;
}

/** Reads, by name, each field that is still `UNREAD`. */
export function readRemaining(
  object: PlainObject,
  keys: readonly string[],
  start = 0,
  values: unknown[] = allUnread(keys),
  hasOnlyFields = false,
): RemainingFields {
  for (let index = start; index < keys.length; index++) {
    if (values[index] === UNREAD) values[index] = readField(object, keys[index]!);
  }
  return { start, values, hasOnlyFields };
}

/**
 * Reads each field of an object literal once. Leading fields that pass their quick check go
 * straight into `result`. If that covers the whole object, it returns `undefined`.
 *
 * In exactly this form, V8 runs `for…in` without property lookups, which saves a third of a shape's
 * time. It is only for literals, because listing the keys of `process.env` or of a typed array is
 * slow.
 */
export function readLiteral(
  object: PlainObject,
  { keys, indexes }: KeyIndex,
  fields: readonly PreparedNode[],
  result: PlainObject,
): RemainingFields | undefined {
  let values: unknown[] | undefined;
  let start = 0;
  let next = 0;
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
          (values ??= allUnread(keys))[index] = value;
        }
        next = index + 1;
      }
    }
  } catch {
    // A getter has thrown, or a proxy could not list its keys.
    if (reading >= 0) (values ??= allUnread(keys))[reading] = UNREADABLE_KEY;
    hasOnlyFields = false;
  }
  if (hasOnlyFields && start === keys.length) return;
  return readRemaining(object, keys, start, values, hasOnlyFields);
}
