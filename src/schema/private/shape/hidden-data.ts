/*
 * Objects whose data is not in their properties. Passed by mistake in place of an options object or
 * a parsed body, they would silently give every field its default.
 */
import type { Reason } from "../../../lib/arguments/reasons.js";
import { isPlain } from "../../../lib/brands/plain.js";
import type { PlainObject } from "../../../lib/types/values.js";

const BUILT_IN = /^\[object (?:Map|Set|Date|RegExp|URL|AbortSignal)\]$/;

const NO_FIELDS: Reason = {
  code: "type",
  expected: "a plain object",
  cause: "it has none of the fields",
};

const UNREAD_BODY: Reason = { ...NO_FIELDS, cause: "read or decode it first" };

/**
 * Whether the object is binary data, a Blob, a `Request`, a `Response` or a stream. Many packages
 * implement the last four, so those are known by their methods.
 */
function isBody(object: PlainObject, tag: string): boolean {
  if (ArrayBuffer.isView(object) || tag.endsWith("ArrayBuffer]")) return true;
  const isNodeStream = Symbol.asyncIterator in object && typeof object.pipe === "function";
  const read = object.arrayBuffer ?? object.getReader;
  return (isNodeStream || typeof read === "function") && !isPlain(object);
}

/** The reason to reject such an object if it has none of a shape's fields. May throw for a proxy. */
export function reasonOfHiddenData(object: PlainObject): Reason | undefined {
  const tag = {}.toString.call(object);
  if (BUILT_IN.test(tag)) return NO_FIELDS;
  return isBody(object, tag) ? UNREAD_BODY : undefined;
}
