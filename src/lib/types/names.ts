import type {
  BigIntOptions,
  DateOptions,
  EmptyOptions,
  LengthOptions,
  NumberOptions,
  StringOptions,
} from "./options.js";
import type { None } from "./result.js";
import type {
  AnyConstructor,
  AnyFunction,
  HostBlob,
  HostUrl,
  PlainObject,
  TypedArray,
} from "./values.js";

/** The TypeScript type for each type name. */
export interface TypeMap {
  value: {};
  object: object;
  "plain-object": PlainObject;
  string: string;
  number: number;
  finite: number;
  integer: number;
  "safe-integer": number;
  "natural-number": number;
  "array-length": number;
  "time-value": number;
  "big-int": bigint;
  boolean: boolean;
  symbol: symbol;
  "array-like": ArrayLike<unknown>;
  array: unknown[];
  iterable: Iterable<unknown>;
  "async-iterable": AsyncIterable<unknown>;
  set: Set<unknown>;
  map: Map<unknown, unknown>;
  "weak-set": WeakSet<object>;
  "weak-map": WeakMap<object, unknown>;
  "typed-array": TypedArray;
  "uint8-array": Uint8Array;
  "array-buffer": ArrayBuffer;
  date: Date;
  function: AnyFunction;
  constructor: AnyConstructor;
  "plain-function": AnyFunction;
  "reg-exp": RegExp;
  thenable: PromiseLike<unknown>;
  promise: Promise<unknown>;
  error: Error;
  prototype: object;
  url: HostUrl;
  blob: HostBlob;
}

/** The name of one of the types, such as `"natural-number"`. */
export type TypeName = keyof TypeMap;

/** A name that `typeOf` returns. */
export type Kind =
  | "undefined"
  | "null"
  | "boolean"
  | "number"
  | "nan"
  | "big-int"
  | "string"
  | "symbol"
  | "function"
  | "array"
  | "plain-object"
  | "date"
  | "invalid-date"
  | "reg-exp"
  | "error"
  | "promise"
  | "map"
  | "set"
  | "weak-map"
  | "weak-set"
  | "typed-array"
  | "array-buffer"
  | "url"
  | "blob"
  | "object";

/** The constraints that a type accepts. */
export type ConstraintsOf<Name extends TypeName> = TypeMap[Name] extends number
  ? NumberOptions
  : Name extends "array" | "array-like" | "iterable" | "set" | "map" | "uint8-array"
    ? LengthOptions
    : Name extends "string"
      ? StringOptions
      : Name extends "big-int"
        ? BigIntOptions
        : Name extends "date"
          ? DateOptions
          : Name extends "plain-object"
            ? EmptyOptions
            : None;
