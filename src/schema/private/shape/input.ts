import type { Key } from "../../../lib/arguments/describe.js";
import { type Reason, UNREADABLE } from "../../../lib/arguments/reasons.js";
import type { KeyIndex } from "../../../lib/engine/node.js";
import type { PreparedNode } from "../../../lib/engine/prepared.js";
import { receiversOf } from "../../../lib/engine/receivers.js";
import { checksOutputType, type Scope } from "../../../lib/engine/scope.js";
import { loosen } from "../../../lib/issues/near-key.js";
import { toShortString } from "../../../lib/to-short-string.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { type Entries, mayRead, entriesOf } from "../entries/entries.js";
import { isRequest, isHeaders } from "../entries/request.js";
import { reasonOfHiddenData } from "./hidden-data.js";

/**
 * What a shape reads: an object, and for each field its key in that object and the node that checks
 * it.
 */
export interface ShapeInput extends KeyIndex {
  readonly object: PlainObject;
  readonly fields: readonly PreparedNode[];
  /** A reason to reject the object even if every field accepts its value. */
  readonly lastReason: Reason | undefined;
}

/** Finds the keys that fill a shape's fields, for `looseKeys`. May throw. */
export type Matcher = (input: ShapeInput) => ShapeInput;

const PROMISE: Reason = { code: "type", cause: "it is a promise" };

export function indexKeys(keys: readonly string[]): KeyIndex {
  return { keys, indexes: new Map(keys.map((key, index) => [key, index])) };
}

/** Reading a request is a conversion, so `is` and `asIs` reject one for this reason. */
const UNREAD_REQUEST: Reason = { code: "type", cause: "it has entries, and not properties" };

function fromEntries(input: ShapeInput, entries: Entries, scope: Scope): ShapeInput | Reason {
  const { object: source, fields } = input;
  const request = isRequest(source) && source;
  // A field that expects a function gets the request's method.
  const isMethod = fields.map(
    ({ node }) => request && receiversOf(node).some(({ def }) => def.isFunction),
  );
  if (isMethod.includes(false) && !mayRead(entries, scope)) return UNREAD_REQUEST;
  const ignoresCase = request && isHeaders(request);
  const { keys, indexes } = indexKeys(
    input.keys.map((key, index) => (ignoresCase && !isMethod[index] ? key.toLowerCase() : key)),
  );
  const object = entries.read((key) => fields[indexes.get(key)!]?.node, scope);
  for (const [index, key] of keys.entries()) if (isMethod[index]) object[key] = source[key];
  return { ...input, keys, indexes: new Map([...input.indexes, ...indexes]), object };
}

/**
 * The input for an object that is not a literal, or whose keys are matched loosely. Returns a
 * reason if the shape must reject the object.
 */
export function inputFor(input: ShapeInput, scope: Scope, match?: Matcher): ShapeInput | Reason {
  const { object } = input;
  try {
    const matched = match && !checksOutputType(scope) ? match(input) : input;
    const { keys } = matched;
    const hasNoField = keys.length && !keys.some((key) => key in object);
    const lastReason = hasNoField && reasonOfHiddenData(object);
    if (lastReason) return { ...matched, lastReason };
    // After a forgotten `await`, every field would silently get its default.
    const isPromise = Symbol.toStringTag in object && typeof object.then === "function";
    if (isPromise && !input.indexes.has("then")) return PROMISE;
    const entries = entriesOf(object, scope);
    return entries ? fromEntries(matched, entries, scope) : matched;
  } catch {
    return UNREADABLE;
  }
}

/** The keys of an object, or of a request's entries. May throw. */
function namesOf(object: PlainObject): string[] {
  return isRequest(object) ? Array.from(object, ([key]) => key) : Object.keys(object);
}

/** The keys of an object that are not fields, or none if they cannot be listed. */
function unknownKeysOf(object: unknown, { indexes }: KeyIndex): string[] {
  try {
    const names = namesOf(object as PlainObject);
    return names.filter((name) => typeof name === "string" && !indexes.has(name));
  } catch {
    return [];
  }
}

/**
 * Makes the hints for missing fields. A hint names a key that differs from the field only in
 * spelling.
 */
export function hintsFor(object: unknown, keyIndex: KeyIndex): (key: Key) => string | undefined {
  const unknownKeys = unknownKeysOf(object, keyIndex);
  if (!unknownKeys.length) return () => undefined;
  const bySpelling = new Map(unknownKeys.reverse().map((name) => [loosen(name), name]));
  return (key) => {
    const near = bySpelling.get(loosen(key as string));
    return (
      near &&
      `there is a key ${toShortString(JSON.stringify(near))}, which looseKeys would take for it`
    );
  };
}
