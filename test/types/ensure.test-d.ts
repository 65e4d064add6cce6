import { expectAssignable, expectError, expectType } from "tsd";
import {
  coerceDate,
  coerceInteger,
  coerceValue,
  defineType,
  ensure,
  ensureArray,
  ensureArrayLike,
  ensureBigInt,
  ensureDate,
  ensureFunction,
  ensureInteger,
  ensureIterable,
  ensureMap,
  ensureNumber,
  ensurePlainObject,
  ensureString,
  ensureUrl,
  ensureValue,
  isInteger,
  parseArray,
  parseBoolean,
  parseDate,
  parseNumber,
  type EnsureOptions,
} from "ensurekit";
import ensureNaturalNumber, { ensureNaturalNumber as named } from "ensurekit/natural-number/ensure";
import withExtension from "ensurekit/natural-number/ensure.js";

declare const value: unknown;
declare const values: unknown[];
declare const flag: boolean;

// Every way to import.
expectType<number>(ensureNaturalNumber(value));
expectType<number>(named(value));
expectType<number>(withExtension(value));

// The return type follows the options.
expectType<string>(ensureString(value));
expectType<string>(ensureString(value, {}));
expectType<string>(ensureString(value, undefined));
expectType<string>(ensureString(value, { name: "a", minLength: 1, isOptional: false }));
expectType<string | null>(ensureString(value, { isOptional: true }));
expectType<string | null>(ensureString(value, { isOptional: flag }));
expectType<string>(ensureString(value, { default: "a", isOptional: true }));
expectType<string | undefined>(ensureString(value, { default: undefined }));
expectType<string | null>(ensureString(value, { default: null }));
expectType<number | "auto">(ensureNumber(value, { default: "auto" }));
expectType<number | false | null>(ensureNumber(value, { fallback: false, isOptional: true }));
expectType<string | Date>(ensureString(value, { makeDefault: () => new Date(), isOptional: true }));
expectType<unknown[]>(ensureArray(value, { default: [] }));
expectType<Record<string, unknown>>(ensurePlainObject(value, { default: {} }));
expectType<bigint>(ensureBigInt(value, { min: 1n }));
expectType<Date>(ensureDate(value, { min: new Date() }));
expectType<URL>(ensureUrl(value));
expectType<ArrayLike<unknown> | string>(ensureArrayLike(value, { allowString: true }));
expectType<number | null>(coerceInteger(value));

declare const maybe: { isOptional: true } | undefined;
declare const partly: { default?: 0; isOptional?: boolean };
declare const loose: EnsureOptions;
expectType<string | null>(ensureString(value, maybe));
expectType<string | 0 | null | undefined>(ensureString(value, partly));
expectAssignable<unknown>(ensureString(value, loose));

// Contents.
expectType<string[]>(ensureArray(value, { ensureItem: ensureString }));
expectType<string[]>(ensureArray(value, { ensureItem: ensureString, default: [] }));
expectType<(number | null)[] | null>(
  ensureIterable(value, { ensureItem: ensureInteger.with({ isOptional: true }), isOptional: true }),
);
expectType<string[]>(ensureArray(value, { ensureItem: (item) => String(item) }));
expectType<Date[]>(ensureArray(value, { ensureItem: ensureDate }));
expectType<Record<string, number>>(ensurePlainObject(value, { ensurePropertyValue: ensureNumber }));
expectType<number[]>(parseArray(value, { ensureItem: parseNumber, separator: ";" }));

// An object type keeps what is known of its argument.
declare const names: readonly string[] | undefined;
declare const callback: ((error: Error) => void) | null;
declare const sizes: Map<string, number> | string;
expectType<readonly string[]>(ensureArray(names));
expectType<(error: Error) => void>(ensureFunction(callback));
expectType<((error: Error) => void) | null>(ensureFunction(callback, { isOptional: true }));
expectType<Map<string, number>>(ensureMap(sizes));
expectType<readonly string[]>(ensureValue(names));
expectType<readonly string[] | null>(coerceValue(names));

// with
const ensurePort = ensureInteger.with({ max: 65535, isOptional: true });
expectType<number | null>(ensurePort(value));
expectType<number>(ensurePort(value, { default: 80 }));
expectType<number>(ensurePort(value, { isOptional: false }));
expectType<number | null>(ensurePort.with({ min: 1 })(value, { name: "port" }));
expectType<number>(ensureInteger.with({ default: null })(value, { makeDefault: () => 1 }));

// A misspelt or foreign option does not compile.
expectError(ensureString(value, { isOptinal: true }));
expectError(ensureString(value, { name: "a", defualt: "b" }));
expectError(ensureString(value, { min: 1 }));
expectError(ensureString(value, "name"));
expectError(ensureArray(value, { name: "a", ensureItems: ensureString }));
expectError(ensureArray(value, { ensureItem: 5 }));
expectError(ensureInteger.with({ min: 1, mxa: 2 }));
expectError(parseBoolean(value, { locale: "de" }));

// An index is not options.
expectType<string[]>(values.map(ensureString));
expectType<unknown[][]>(values.map(ensureArray));
expectType<(number | null)[]>(values.map(ensurePort));
expectType<Date[]>(values.map(parseDate));
expectType<(Date | null)[]>(values.map(coerceDate));

// Several arguments.
expectType<[string, number | null, string[]]>(
  ensure(
    ["a", value, ensureString],
    ["b", value, ensureInteger, { isOptional: true }],
    ["c", value, ensureArray, { ensureItem: ensureString, default: [] }],
  ),
);
expectType<[string | null, number]>(
  ensure(["a", value, ensureString], ["b", value, ensureInteger, { default: 1 }], {
    isOptional: true,
  }),
);
expectType<[Date]>(ensure(["a", value, (item: unknown) => new Date(String(item))]));
expectError(ensure(["a", value, ensureString, { name: "b", isOptinal: true }]));

// A user's type.
const port = defineType({
  name: "a port",
  is: (item): item is number => isInteger(item),
  coerce: coerceInteger,
});
expectType<number | null>(port.ensure(value, { isOptional: true }));
expectType<number | null>(port.coerce(value));
expectType<number[]>(values.filter(port.is));
expectType<number>(defineType({ name: "an integer", is: isInteger }).ensure(value));

// Either of two number types can be chosen, and then called with the options that both have.
declare const isWhole: boolean;
expectType<number>((isWhole ? ensureInteger : ensureNumber)(value, { min: 1 }));
expectType<number | null>((isWhole ? ensureNumber : ensureInteger)(value, { isOptional: true }));
expectType<number>((isWhole ? ensureInteger : ensureNumber).with({ min: 1 })(value));
expectType<number>(
  { ensureInteger, ensureNumber }[isWhole ? "ensureInteger" : "ensureNumber"](value, { min: 1 }),
);
expectType<number>(ensureInteger.with({ min: 1 })(value, { allowInfinity: true }));
expectError(ensureNumber(value, { allowInfinity: true }));
