import { expectAssignable, expectError, expectType } from "tsd";
import kit = require("ensurekit");
import assert = require("ensurekit/assert");
import builtinTags = require("ensurekit/inspect/builtin-tags");
import coerceInteger = require("ensurekit/integer/coerce");
import isInteger = require("ensurekit/integer/is.js");
import shape = require("ensurekit/schema/shape");
import ensureString = require("ensurekit/string/ensure");
import byDefault, { ensureString as byName } from "ensurekit/string/ensure";
import isValue from "ensurekit/value/is";

import type {
  EnsureBaseOptions,
  EnsureDefault,
  EnsureFunction,
  EnsureIsOptional,
} from "ensurekit/ensure";

declare const value: unknown;
declare const mixed: string | number;

expectType<string>(ensureString(value));
expectType<string | null>(ensureString(value, { isOptional: true }));
expectType<string | 0>(ensureString.ensureString(value, { default: 0 }));
expectType<string>(byDefault(value));
expectType<string>(byName.with({ default: "a" })(value));
expectType<string[]>([value].map(ensureString));
expectType<(number | null)[]>([value].map(coerceInteger));
expectType<number[]>([mixed].filter(isInteger));
expectType<string[]>(["a", null].filter(isValue));
expectType<{ a: string; b: number }>(shape({ a: ensureString, b: kit.ensureInteger })(value));
expectType<"[object Map]">(builtinTags.Map);
declare const typeOptions: EnsureBaseOptions & EnsureIsOptional & EnsureDefault<string>;
declare const ensureItem: EnsureFunction;
expectType<string>(ensureString(value, typeOptions));
expectType<unknown[]>(kit.ensureArray(value, { ensureItem }));
expectAssignable<EnsureFunction>((text: string) => text.length);
expectError(ensureString(value, { name: "a", isOptinal: true }));

if (!isInteger(mixed)) expectType<string | number>(mixed);

export function asserts(item: unknown): void {
  assert(item, isInteger);
  expectType<number>(item);
}
