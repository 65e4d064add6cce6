import { findPrototype } from "../../../lib/brands/prototype.js";
import type { Layout } from "../../../lib/engine/description.js";
import { UNREADABLE_KEY } from "../../../lib/issues/faults.js";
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
function placeOf(
  key: string,
  keys: readonly string[],
  places: Layout["places"],
): number | undefined {
  if (keys.length > 12) return places.get(key);
  for (let place = 0; place < keys.length; place++) if (keys[place] === key) return place;
}

/**
 * Reads each field once. A getter that throws leaves `UNREADABLE_KEY`. After the values comes
 * `true`, where the object is known to have no other key.
 */
export function readFields(
  object: PlainObject,
  { keys, places }: Layout,
  isLiteral: boolean,
): unknown[] {
  // oxlint-disable-next-line unicorn/no-new-array -- a length, whose holes are the unread fields
  const values: unknown[] = new Array(keys.length + 1);
  let unread = keys.length;
  // Written just so, `for…in` reads with no lookup, which saves a quarter of a shape's time. It is
  // for literals only: listing `process.env` or a typed array is slow.
  if (isLiteral) {
    let reading: number | undefined;
    try {
      let next = 0;
      let hasNoOther = true;
      for (const key in object) {
        const place = next < keys.length && key === keys[next] ? next : placeOf(key, keys, places);
        if (place === undefined) {
          hasNoOther = false;
        } else if (Object.prototype.hasOwnProperty.call(object, key)) {
          values[(reading = place)] = object[key];
          next = place + 1;
          unread--;
        }
      }
      values[keys.length] = hasNoOther;
    } catch {
      // A getter, or a proxy that will not list its keys. The rest is read by name.
      if (reading !== undefined && !(reading in values)) values[reading] = UNREADABLE_KEY;
    }
  }
  for (let place = 0; unread && place < keys.length; place++) {
    if (!(place in values)) values[place] = readField(object, keys[place]!);
  }
  return values;
}
