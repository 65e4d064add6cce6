import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import {
  allOf,
  anyOf,
  assert,
  builtinTags,
  getPath,
  hasPath,
  isArray,
  isBlank,
  isDate,
  isDefined,
  isDirectInstanceOf,
  isFalsy,
  isFunction,
  isInteger,
  isIterable,
  isMap,
  isNil,
  isNull,
  isNumber,
  isObject,
  isPlainFunction,
  isPlainObject,
  isPositive,
  isString,
  isTruthy,
  isValue,
  not,
  typeOf,
  typesOf,
  type Kind,
  type TypeName,
} from "ensurekit";
import make from "ensurekit/testing/make";
import samples from "ensurekit/testing/samples";

declare const value: unknown;
declare const values: unknown[];
declare const mixed: string | number;
declare const maybes: (string | null | undefined)[];

// `unknown` narrows to the plain type.
if (isString(value)) expectType<string>(value);
if (isString(value, { minLength: 1 })) expectType<string>(value);
if (isInteger(value, { min: 0 })) expectType<number>(value);
if (isDate(value)) expectType<Date>(value);
if (isArray(value)) expectType<unknown[]>(value);
if (isPlainObject(value)) expectType<Record<string, unknown>>(value);
if (isFunction(value)) expectType<unknown>(value(1));

// A guard that takes all of its type removes it from the else branch.
if (isString(mixed)) expectType<string>(mixed);
else expectType<number>(mixed);

declare const list: readonly string[] | string;
if (isArray(list)) expectType<readonly string[]>(list);
else expectType<string>(list);

declare const lookup: Map<string, number> | (() => number);
if (isMap(lookup)) expectType<Map<string, number>>(lookup);
if (isFunction(lookup)) expectType<() => number>(lookup);
if (isPlainFunction(lookup)) expectType<number>(lookup());

// One that refuses some of it does not.
if (isInteger(mixed)) expectAssignable<number>(mixed);
else expectType<string | number>(mixed);
if (!isNumber(mixed)) expectType<string | number>(mixed);
if (!isPositive(mixed)) expectType<string | number>(mixed);
if (isString(mixed, { denyEmpty: true })) expectAssignable<string>(mixed);
else expectType<string | number>(mixed);
if (!isArray(list, { minLength: 1 })) expectType<readonly string[] | string>(list);
if (!isIterable(list)) expectType<readonly string[] | string>(list);

declare const when: Date | string;
if (isDate(when)) expectAssignable<Date>(when);
else expectType<Date | string>(when);
if (isDirectInstanceOf(when, Date)) expectAssignable<Date>(when);
else expectType<Date | string>(when);

declare const settings: { size: number } | string;
if (isPlainObject(settings)) expectType<number>(settings.size);
else expectType<{ size: number } | string>(settings);

export function generic<T>(item: T): number {
  return isInteger(item) ? item + 1 : isString(item) ? item.length : 0;
}

expectError(isString(value, { minLenght: 1 }));
expectError(isInteger(value, { pattern: /a/ }));

// filter
expectType<string[]>(values.filter(isString));
expectType<number[]>([mixed].filter(isInteger));
expectType<Date[]>([when].filter(isDate));
expectType<string[]>(maybes.filter(isValue));
expectType<(string | null)[]>(maybes.filter(isDefined));
expectAssignable<string[]>(maybes.filter(isTruthy));
expectType<boolean[]>(values.map(isArray));

declare const maybe: string | number | null;
if (!isTruthy(maybe)) expectType<string | number | null>(maybe);
if (isFalsy(maybe)) expectNotAssignable<string | null>(maybe);
else expectType<string | number>(maybe);

// Combinators.
expectType<string[]>(maybes.filter(not(isNil)));
if (not(isString)(mixed)) expectType<number>(mixed);
else expectType<string>(mixed);
if (not(isInteger)(mixed)) expectType<string | number>(mixed);
if (!not(isString)(value)) expectNotAssignable<never>(value);
if (anyOf(isString, isNull)(maybe)) expectType<string | null>(maybe);
else expectType<number>(maybe);
if (anyOf(isInteger, isNull)(maybe)) expectAssignable<number | null>(maybe);
expectType<string[]>(values.filter(allOf(isString, not(isBlank))));
if (!allOf(isString, not(isBlank))(mixed)) expectType<string | number>(mixed);

// assert
export function asserts(first: unknown, second: string | number, third: unknown): void {
  assert(first, isInteger, { min: 1, name: "first" });
  expectType<number>(first);
  assert(second, isString, "%v is no string");
  expectType<string>(second);
  assert(third, (item): item is "a" => item === "a");
  expectType<"a">(third);
}

export function keeps<T, R>(
  mapper: (item: T) => R,
  item: T,
  limit: unknown,
  signal?: AbortSignal,
): R {
  assert(mapper, isFunction);
  assert(limit, isInteger, { above: 0, allowInfinity: true, isOptional: true });
  expectType<number | null | undefined>(limit);
  assert(signal, isValue, { isOptional: true });
  expectType<AbortSignal | undefined>(signal);
  return mapper(item);
}
export function keepsOptions(options: { size?: number }, other?: { size?: number }): void {
  assert(options, isPlainObject, { name: "options" });
  expectType<number | undefined>(options.size);
  assert(other, isPlainObject, { isOptional: true });
  expectType<number | undefined>(other?.size);
}
export function keepsMore(options: { size?: number }, done: (size: number) => void): void {
  assert(options, isObject);
  expectType<number | undefined>(options.size);
  assert(done, isFunction);
  done(1);
}
export function mayBeOptional(item: unknown, isOptional: boolean): void {
  assert(item, isString, { isOptional });
  expectType<string | null | undefined>(item);
}
expectError(isNumber(value, { allowInfinity: true }));

// Inspection, paths and test data.
expectType<Kind>(typeOf(value));
expectNotAssignable<Kind>("regexp");
expectType<TypeName[]>(typesOf(value));
expectType<"[object Map]">(builtinTags.Map);
if (hasPath(value, "a.b[0].c")) expectType<unknown>(value.a.b[0].c);
if (hasPath(value, ["a", 0])) expectType<unknown>(value.a[0]);

declare const data: { a?: { b: { c: number }[] }; d: string };
if (!hasPath(data, "a.b")) expectType<string>(data.d);
expectType<string>(getPath(data, "d"));
expectType<number | undefined>(getPath(data, "a.b[0].c"));
expectType<number | undefined>(getPath(data, ["a", "b", 0, "c"]));
expectType<unknown>(getPath(data, String(value)));
expectType<unknown>(getPath(value, "a"));
expectType<Date[]>(samples("date"));
expectType<number>(make("integer", { min: 1, seed: 1 }));
expectError(make("string", { min: 1 }));
