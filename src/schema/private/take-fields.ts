import { findPrototype } from "../../lib/brands/prototype.js";
import { UNREADABLE } from "../../lib/faults.js";
import { setOwn } from "../../lib/properties.js";
import type { Node, Run } from "../../lib/protocol.js";
import { isFailure, isSpent, raiseAt, visit } from "../../lib/run.js";
import type { PlainObject } from "../../lib/types/values.js";

/** Tries each field and adds it to `result`. Gives `false` where a failure ended the walk early. */
type TakeFields = (object: PlainObject, partial: boolean, run: Run, result: PlainObject) => boolean;

/** What the `Object.prototype` of any realm supplies counts as absent. */
function readInherited(object: PlainObject, key: string): unknown {
  const holder = findPrototype(object, (prototype) => Object.hasOwn(prototype, key));
  const isRoot = holder && !Object.getPrototypeOf(holder) && Object.hasOwn(holder, "isPrototypeOf");
  return isRoot ? undefined : object[key];
}

export function fieldTaker(keys: readonly string[], children: readonly Node[]): TakeFields {
  // Asked once, and not for each value as `setOwn` does.
  const assignable = !keys.some((key) => key in Object.prototype);

  const takeFrom = (
    first: number,
    object: PlainObject,
    partial: boolean,
    run: Run,
    result: PlainObject,
  ): boolean => {
    for (let index = first; index < keys.length; index++) {
      const key = keys[index]!;
      let value: unknown;
      try {
        value = Object.hasOwn(object, key) ? object[key] : readInherited(object, key);
      } catch {
        value = raiseAt(run, key, UNREADABLE);
      }
      if (partial && value === undefined) continue;
      if (!isFailure(value, run)) value = visit(children[index]!, value, run, key);
      if (isFailure(value, run)) {
        if (isSpent(run)) return false;
      } else if (assignable) {
        result[key] = value;
      } else {
        setOwn(result, key, value);
      }
    }
    return true;
  };

  // Data mostly has its keys in the schema's order. As far as it does, `for…in` reads them with no
  // lookup, if it is written just so, and saves a fifth of the time.
  return (object, partial, run, result) => {
    let index = 0;
    // Tells a proxy that will not list its keys, which is no fault, from a mistake in a field.
    let visiting = false;
    try {
      // Only for literals: listing `process.env` or a typed array is slow.
      if (assignable && !partial && Object.getPrototypeOf(object) === Object.prototype) {
        for (const key in object) {
          if (key !== keys[index] || !Object.prototype.hasOwnProperty.call(object, key)) break;
          let value: unknown;
          try {
            value = object[key];
          } catch {
            value = raiseAt(run, key, UNREADABLE);
          }
          visiting = true;
          if (!isFailure(value, run)) value = visit(children[index]!, value, run, key);
          visiting = false;
          index++;
          if (!isFailure(value, run)) result[key] = value;
          else if (isSpent(run)) return false;
        }
      }
    } catch (error) {
      if (visiting) throw error;
    }
    return index === keys.length || takeFrom(index, object, partial, run, result);
  };
}
