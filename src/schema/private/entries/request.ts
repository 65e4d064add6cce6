/* Recognizes and reads a request: a `URLSearchParams`, `FormData` or `Headers`. */
import { isPlain } from "../../../lib/brands/plain.js";
import type { Node } from "../../../lib/engine/node.js";
import { isList } from "../../../lib/engine/queries.js";
import { receiversOf } from "../../../lib/engine/receivers.js";
import type { Scope } from "../../../lib/engine/scope.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { type Sent, valueForField, REPEATED } from "./field-value.js";

export type RequestLike = Iterable<[string, unknown]> & PlainObject;

/** Some packages give their classes no tag, so those are known by their methods. */
function hasRequestMethods(value: object): boolean {
  return (
    !(Symbol.toStringTag in value) &&
    !isPlain(value) &&
    ["append", "get", "has"].every((key) => typeof (value as PlainObject)[key] === "function")
  );
}

/** May throw for a proxy. */
export function isRequest(value: object): value is RequestLike {
  return (
    Symbol.iterator in value &&
    (/^\[object (?:URLSearchParams|FormData|Headers)\]$/.test({}.toString.call(value)) ||
      hasRequestMethods(value))
  );
}

export function isHeaders(request: RequestLike): boolean {
  return Symbol.toStringTag in request
    ? request[Symbol.toStringTag] === "Headers"
    : typeof request.getAll !== "function";
}

/** A request's names and values. The names of `Headers` are in lower case, as the standard has them. */
export function pairsOf(request: RequestLike): Iterable<[string, unknown]> {
  return isHeaders(request)
    ? Array.from(request, ([name, value]) => [name.toLowerCase(), value])
    : request;
}

/**
 * A browser sends an empty, unnamed file for a file input in which nothing was chosen. In a server
 * action, Next.js names that file "undefined".
 */
export function isUntouchedFile(value: unknown): boolean {
  const file = value as File;
  if (file.size !== 0) return false;
  return !file.name || (file.name === "undefined" && file.type === "application/octet-stream");
}

/**
 * Groups a request's values by key. `ids[]` counts as `ids` if `acceptsList("ids")` is true. Throws
 * if the request does.
 */
export function sentByKey(
  request: RequestLike,
  acceptsList: (key: string) => boolean,
): Map<string, Sent> {
  const byKey = new Map<string, Sent>();
  for (const [name, value] of pairsOf(request)) {
    if (isUntouchedFile(value)) continue;
    const hasBrackets = name.endsWith("[]") && acceptsList(name.slice(0, -2));
    const key = hasBrackets ? name.slice(0, -2) : name;
    const sent = byKey.get(key) ?? { values: [], isList: false };
    sent.values.push(value);
    sent.isList ||= hasBrackets;
    byKey.set(key, sent);
  }
  return byKey;
}

/** The `read` of a request's entries. */
export function readRequest(
  request: RequestLike,
  fieldAt: (key: string) => Node | undefined,
  scope: Scope,
): PlainObject {
  const acceptsList = (key: string): boolean =>
    !isHeaders(request) && !fieldAt(`${key}[]`) && receiversOf(fieldAt(key)).some(isList);
  const object: PlainObject = Object.create(null);
  for (const [key, sent] of sentByKey(request, acceptsList))
    object[key] = valueForField(fieldAt(key), sent, scope, REPEATED);
  return object;
}
