import { ensureArrayBuffer } from "../../../array-buffer/ensure.js";
import { ensureArray } from "../../../array/ensure.js";
import { ensureBigInt } from "../../../big-int/ensure.js";
import { ensureBlob } from "../../../blob/ensure.js";
import { ensureBoolean } from "../../../boolean/ensure.js";
import { ensureDate } from "../../../date/ensure.js";
import { ensureError } from "../../../error/ensure.js";
import { ensureFunction } from "../../../function/ensure.js";
import { hasClassSyntax } from "../../../lib/brands/class.js";
import { isNative } from "../../../lib/brands/native.js";
import type { AnyEnsure } from "../../../lib/types/ensure.js";
import type { AnyConstructor } from "../../../lib/types/values.js";
import { ensureMap } from "../../../map/ensure.js";
import { ensureNumber } from "../../../number/ensure.js";
import { ensureObject } from "../../../object/ensure.js";
import { isObject } from "../../../object/is.js";
import { ensurePromise } from "../../../promise/ensure.js";
import { ensureRegExp } from "../../../reg-exp/ensure.js";
import { ensureSet } from "../../../set/ensure.js";
import { ensureString } from "../../../string/ensure.js";
import { ensureSymbol } from "../../../symbol/ensure.js";
import { ensureUint8Array } from "../../../uint8-array/ensure.js";
import { ensureUrl } from "../../../url/ensure.js";
import { ensureWeakMap } from "../../../weak-map/ensure.js";
import { ensureWeakSet } from "../../../weak-set/ensure.js";
import { instanceOf } from "../../instance-of.js";

/** The global constructors that stand for one of the types. */
const BUILT_INS: Readonly<Record<string, AnyEnsure>> = {
  Array: ensureArray,
  ArrayBuffer: ensureArrayBuffer,
  BigInt: ensureBigInt,
  Blob: ensureBlob,
  Boolean: ensureBoolean,
  Date: ensureDate,
  Error: ensureError,
  Function: ensureFunction,
  Map: ensureMap,
  Number: ensureNumber,
  Object: ensureObject,
  Promise: ensurePromise,
  RegExp: ensureRegExp,
  Set: ensureSet,
  String: ensureString,
  Symbol: ensureSymbol,
  Uint8Array: ensureUint8Array,
  URL: ensureUrl,
  WeakMap: ensureWeakMap,
  WeakSet: ensureWeakSet,
};

/**
 * Whether an ordinary function is meant as a class, like `EventEmitter`. It is if its prototype has
 * methods or a parent. It is also if its name is capitalized and its body, unlike a guard's, uses
 * `this` or returns nothing.
 */
function isWrittenAsFunction(pattern: Function): boolean {
  const prototype: unknown = pattern.prototype;
  if (!isObject(prototype)) return false;
  const parent: object | null = Object.getPrototypeOf(prototype);
  if (Reflect.ownKeys(prototype).some((key) => key !== "constructor")) return true;
  if (parent && !Object.hasOwn(parent, "isPrototypeOf")) return true;
  const body = Function.prototype.toString.call(pattern);
  return /^[A-Z]/.test(pattern.name) && (/\bthis\b/.test(body) || !/\breturn\b/.test(body));
}

/** The schema for a built-in constructor or a class, or `undefined` for any other function. */
export function constructorSchema(pattern: Function): AnyEnsure | undefined {
  if (!Object.hasOwn(pattern, "prototype")) return;
  const globals = globalThis as Record<string, unknown>;
  // Accept both the current global, which may be a replacement, and another realm's native
  // constructor.
  const native = isNative(pattern);
  const name = Object.keys(BUILT_INS).find(
    (key) => globals[key] === pattern || (native && pattern.name === key),
  );
  if (name) return BUILT_INS[name];
  // A capitalized global is a class however it is written, as `Buffer` is in Node.js.
  const isGlobalClass = /^[A-Z]/.test(pattern.name) && globals[pattern.name] === pattern;
  return native || isGlobalClass || hasClassSyntax(pattern) || isWrittenAsFunction(pattern)
    ? instanceOf(pattern as AnyConstructor)
    : undefined;
}
