import { isArrayBuffer } from "../../array-buffer/is.js";
import { isArrayLength } from "../../array-length/is.js";
import { isArrayLike } from "../../array-like/is.js";
import { isArray } from "../../array/is.js";
import { isAsyncIterable } from "../../async-iterable/is.js";
import { isBigInt } from "../../big-int/is.js";
import { isBlob } from "../../blob/is.js";
import { isBoolean } from "../../boolean/is.js";
import { isConstructor } from "../../constructor/is.js";
import { isDate } from "../../date/is.js";
import { isError } from "../../error/is.js";
import { isFinite } from "../../finite/is.js";
import { isFunction } from "../../function/is.js";
import { isInteger } from "../../integer/is.js";
import { isIterable } from "../../iterable/is.js";
import type { Test } from "../../lib/types/guard.js";
import type { TypeName } from "../../lib/types/names.js";
import { isMap } from "../../map/is.js";
import { isNaturalNumber } from "../../natural-number/is.js";
import { isNumber } from "../../number/is.js";
import { isObject } from "../../object/is.js";
import { isPlainFunction } from "../../plain-function/is.js";
import { isPlainObject } from "../../plain-object/is.js";
import { isPromise } from "../../promise/is.js";
import { isPrototype } from "../../prototype/is.js";
import { isRegExp } from "../../reg-exp/is.js";
import { isSafeInteger } from "../../safe-integer/is.js";
import { isSet } from "../../set/is.js";
import { isString } from "../../string/is.js";
import { isSymbol } from "../../symbol/is.js";
import { isThenable } from "../../thenable/is.js";
import { isTimeValue } from "../../time-value/is.js";
import { isTypedArray } from "../../typed-array/is.js";
import { isUint8Array } from "../../uint8-array/is.js";
import { isUrl } from "../../url/is.js";
import { isValue } from "../../value/is.js";
import { isWeakMap } from "../../weak-map/is.js";
import { isWeakSet } from "../../weak-set/is.js";

/** The `is` of every type folder. */
export const TYPE_GUARDS: Readonly<Record<TypeName, Test>> = {
  value: isValue,
  object: isObject,
  "plain-object": isPlainObject,
  string: isString,
  number: isNumber,
  finite: isFinite,
  integer: isInteger,
  "safe-integer": isSafeInteger,
  "natural-number": isNaturalNumber,
  "array-length": isArrayLength,
  "time-value": isTimeValue,
  "big-int": isBigInt,
  "array-like": isArrayLike,
  array: isArray,
  iterable: isIterable,
  set: isSet,
  map: isMap,
  date: isDate,
  function: isFunction,
  constructor: isConstructor,
  "plain-function": isPlainFunction,
  "reg-exp": isRegExp,
  thenable: isThenable,
  promise: isPromise,
  error: isError,
  prototype: isPrototype,
  boolean: isBoolean,
  symbol: isSymbol,
  url: isUrl,
  "async-iterable": isAsyncIterable,
  "typed-array": isTypedArray,
  "uint8-array": isUint8Array,
  "array-buffer": isArrayBuffer,
  "weak-map": isWeakMap,
  "weak-set": isWeakSet,
  blob: isBlob,
};
