/*
 * A group is one object of a form. It is a plain object with the values that were sent, so a
 * message can show it. It also has entries, through which each field of a shape gets either one
 * value or a list.
 */
import type { Reason } from "../../../lib/arguments/reasons.js";
import type { Scope } from "../../../lib/engine/scope.js";
import { toShortString } from "../../../lib/to-short-string.js";
import type { PlainObject } from "../../../lib/types/values.js";
import type { Entries } from "../entries/entries.js";
import { REPEATED, type Sent, valueForField } from "../entries/field-value.js";

/** The message names the key, which is more useful than "an array". */
function repeatedKey(key: string): Reason {
  const unnamed = (): string => `${toShortString(key)} is not a single value`;
  return { ...REPEATED, reword: () => ({ unnamed }) };
}

/** The only value that was sent, or a list if there were several or the name ends in `[]`. */
export function asSent({ values, isList }: Sent): unknown {
  return isList || values.length > 1 ? values : values[0];
}

/**
 * Makes `object` a group, and returns it. `undecided` has the keys whose value depends on the field
 * that reads them. `isRequest` is set if the object has all the entries of a request.
 */
export function asGroup(
  object: PlainObject,
  undecided: ReadonlyMap<string, Sent>,
  isRequest: boolean,
  { run }: Scope,
): PlainObject {
  const read: Entries["read"] = (fieldAt, scope) => {
    const values = { ...object };
    for (const [key, sent] of undecided)
      values[key] = valueForField(fieldAt(key), sent, scope, repeatedKey(key));
    return values;
  };
  (run.formGroups ??= new Map()).set(object, { isRequest, read } satisfies Entries);
  return object;
}
