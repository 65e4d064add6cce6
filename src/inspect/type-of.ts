import { isArrayBuffer } from "../array-buffer/is.js";
import { isArray } from "../array/is.js";
import { isBlob } from "../blob/is.js";
import { isDate } from "../date/is.js";
import { isError } from "../error/is.js";
import { isFunction } from "../function/is.js";
import { timeIfDate } from "../lib/brands/date.js";
import type { Test } from "../lib/types/guard.js";
import type { Kind } from "../lib/types/names.js";
import { isMap } from "../map/is.js";
import { isPlainObject } from "../plain-object/is.js";
import { isPromise } from "../promise/is.js";
import { isRegExp } from "../reg-exp/is.js";
import { isSet } from "../set/is.js";
import { isTypedArray } from "../typed-array/is.js";
import { isUrl } from "../url/is.js";
import { isWeakMap } from "../weak-map/is.js";
import { isWeakSet } from "../weak-set/is.js";

function isInvalidDate(value: unknown): boolean {
  try {
    return Number.isNaN(timeIfDate(value));
  } catch {
    return false;
  }
}

const OBJECT_KINDS: [Kind, Test][] = [
  ["array", isArray],
  ["plain-object", isPlainObject],
  ["date", isDate],
  ["invalid-date", isInvalidDate],
  ["reg-exp", isRegExp],
  ["error", isError],
  ["promise", isPromise],
  ["map", isMap],
  ["set", isSet],
  ["weak-map", isWeakMap],
  ["weak-set", isWeakSet],
  ["typed-array", isTypedArray],
  ["array-buffer", isArrayBuffer],
  ["url", isUrl],
  ["blob", isBlob],
];

/**
 * Returns one name for what the value is, such as `"array"` or `"date"`. A custom tag cannot fool
 * it. If the name is that of a type, the value passes that type's `is`.
 *
 * @example
 * typeOf(/a/); // "reg-exp"
 * typeOf(NaN); // "nan"
 */
export function typeOf(value: unknown): Kind {
  const type = typeof value;
  if (type === "number") return Number.isNaN(value) ? "nan" : type;
  if (type === "bigint") return "big-int";
  if (type === "function") return isFunction(value) ? type : "object";
  if (type !== "object") return type;
  if (value === null) return "null";
  return OBJECT_KINDS.find(([, is]) => is(value))?.[0] ?? "object";
}

export default typeOf;
