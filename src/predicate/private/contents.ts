import { isArrayBuffer } from "../../array-buffer/is.js";
import { tagOf } from "../../inspect/tag-of.js";
import { timeIfDate } from "../../lib/brands/date.js";
import { findPrototype } from "../../lib/brands/prototype.js";
import type { Kind } from "../../lib/types/names.js";
import { unbox } from "./unbox.js";

/** Kinds whose contents cannot be read, or not at once, so that only the same object is equal. */
const OPAQUE: Kind[] = ["promise", "weak-map", "weak-set", "blob"];

/** The platform's classes whose contents `slotsOf` or `bytesOf` reads, or that have none. */
const READABLE =
  /^\[object (?:URLSearchParams|Headers|FormData|KeyObject|Temporal\.\w+|DataView|SharedArrayBuffer|Symbol|BigInt|Module)\]$/;

/** The platform tags its classes with a constant, and keeps their contents out of sight. */
function isPlatformObject(value: object): boolean {
  return !!findPrototype(value, (prototype) => {
    const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
    return tag?.writable === false && !!tag.configurable;
  });
}

export function isOpaque(value: object, kind: Kind): boolean {
  if (OPAQUE.includes(kind) || typeof value === "function") return true;
  return (
    kind === "object" &&
    isPlatformObject(value) &&
    !READABLE.test(tagOf(value)) &&
    !Object.keys(value).length
  );
}

/** What an object of the platform's holds. */
function contentsOf(value: object): unknown[] {
  const tag = tagOf(value);
  if (/^\[object (?:URLSearchParams|Headers|FormData)\]$/.test(tag))
    return [[...(value as Iterable<unknown>)]];
  if (tag.startsWith("[object Temporal.")) return [(value as Date).toString()];
  if (tag === "[object KeyObject]") {
    const key = value as { type: string; export(options?: object): unknown };
    const encoding = { format: "der", type: key.type === "public" ? "spki" : "pkcs8" };
    return [key.export(key.type === "secret" ? undefined : encoding)];
  }
  return [unbox(value), Array.isArray(value) && value.length];
}

/** The bytes of a buffer or of a view on one. */
export function bytesOf(value: object): Uint8Array | undefined {
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const isBuffer = isArrayBuffer(value) || tagOf(value) === "[object SharedArrayBuffer]";
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** What an object holds besides its enumerable properties, its bytes and its entries. */
export function slotsOf(value: object, kind: Kind): unknown[] {
  switch (kind) {
    case "date":
      return [timeIfDate(value)];
    case "reg-exp":
      return [(value as RegExp).source, (value as RegExp).flags, (value as RegExp).lastIndex];
    case "url":
      return [(value as URL).href];
    case "error": {
      const { name, message, cause, errors } = value as AggregateError;
      return [name, message, cause, errors, Object.hasOwn(value, "cause")];
    }
    case "object":
      return contentsOf(value);
    default:
      return [Array.isArray(value) && value.length];
  }
}

/** The language lists no named key of a typed array without making a string of every index. */
const MAX_LISTED_ITEMS = 100_000;

/** Own enumerable keys, symbols too. Those of a typed array's items are left to its bytes. */
export function ownKeys(value: object, kind: Kind): PropertyKey[] {
  const items = kind === "typed-array" ? (value as Uint8Array).length : 0;
  const keys =
    items > MAX_LISTED_ITEMS
      ? Object.getOwnPropertySymbols(value)
      : Reflect.ownKeys(value).slice(items);
  return keys.filter((key) => ({}).propertyIsEnumerable.call(value, key));
}
