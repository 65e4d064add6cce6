/* A tsd table that crosses every guard with the ways in which a parameter is declared. */
import assert from "node:assert/strict";
import { test } from "node:test";
import * as kit from "ensurekit";
import { errorsInOldest, errorsInTsd } from "./support/compilers.js";

const PRELUDE = [
  'import * as kit from "ensurekit";',
  'import type { AnyConstructor, AnyFunction, Primitive, TypedArray } from "ensurekit/lib/types/values";',
  "interface Config { url: string; retries?: number }",
  "interface Extended<T> { value: T }",
  "interface Tags extends ReadonlyArray<string> { owner: string }",
  "interface Handler { (event: string): number; label: string }",
  "interface Failure extends Error { status: number }",
  "type Callback = (n: number) => string;",
  "type Maker = new (n: number) => Date;",
  "type Plain = Record<string, unknown>;",
  "type Nil = null | undefined;",
];

const names = (text) => text.split(" ").map((name) => `kit.${name}`);

/**
 * Each row has guards, the type that they narrow `unknown` to, a type that they reject, and declared
 * types that they accept: exact ones, readonly ones and interfaces.
 */
const GUARDS = [
  [
    names("isString isEmail isUuid isHostname isIpv4 isIpv6 isIsoDate isIsoDateTime"),
    "string",
    "number",
    ["string", '"a" | "b"'],
  ],
  [
    names(
      "isNumber isFinite isInteger isSafeInteger isNaturalNumber isArrayLength isTimeValue isFloat isInfinite isNan",
    ),
    "number",
    "string",
    ["number", "1 | 2"],
  ],
  [names("isPositive isNegative"), "number | bigint", "string", ["number", "bigint"]],
  [names("isNumeric"), "number | string", "boolean", ["number", "string"]],
  [names("isBigInt"), "bigint", "string", ["bigint"]],
  [names("isBoolean"), "boolean", "string", ["boolean"]],
  [names("isSymbol"), "symbol", "string", ["symbol"]],
  [names("isPropertyKey"), "PropertyKey", "boolean", ["string"]],
  [names("isScalar"), "NonNullable<Primitive>", "Config", ["string"]],
  [names("isPrimitive"), "Primitive", "Config", ["string"]],
  [names("isNil"), "Nil", "string", ["null"]],
  [names("isNull"), "null", "string", ["null"]],
  [names("isUndefined"), "undefined", "string", ["undefined"]],
  [names("isValue"), "{}", "never", ["string", "Config", "Callback"]],
  [names("isDefined"), "{} | null", "never", ["string", "Config", "Callback"]],
  [names("isTruthy"), "{} & kit.Checked", "never", []],
  [
    names("isObject isPrototype isBoxed isCollection"),
    "object",
    "string",
    ["Config", "Callback", "readonly string[]"],
  ],
  [
    names("isPlainObject"),
    "Plain",
    "string | string[] | Callback",
    ["Config", "Readonly<Config>", "{ size?: number }", "Record<string, number>"],
  ],
  [
    names("isArray"),
    "unknown[]",
    "string",
    ["string[]", "readonly string[]", "readonly [number, string]", "Tags"],
  ],
  [names("isArrayLike"), "ArrayLike<unknown>", "number", ["ArrayLike<string>", "Tags"]],
  [
    names("isIterable"),
    "Iterable<unknown>",
    "number",
    ["Iterable<string>", "ReadonlySet<string>", "Tags"],
  ],
  [names("isAsyncIterable"), "AsyncIterable<unknown>", "string", ["AsyncIterable<string>"]],
  [names("isSet"), "Set<unknown>", "string", ["Set<string>", "ReadonlySet<string>"]],
  [
    names("isMap"),
    "Map<unknown, unknown>",
    "string",
    ["Map<string, number>", "ReadonlyMap<string, number>"],
  ],
  [names("isWeakSet"), "WeakSet<object>", "string", ["WeakSet<Config>"]],
  [names("isWeakMap"), "WeakMap<object, unknown>", "string", ["WeakMap<Config, number>"]],
  [names("isTypedArray"), "TypedArray", "string", ["Float32Array"]],
  [names("isUint8Array isBuffer"), "Uint8Array", "string", ["Uint8Array"]],
  [names("isArrayBuffer"), "ArrayBuffer", "string", ["ArrayBuffer"]],
  [names("isDate"), "Date", "string", ["Date", "Readonly<Date>"]],
  [names("isRegExp"), "RegExp", "string", ["RegExp"]],
  [names("isError"), "Error", "string", ["TypeError", "Failure"]],
  [names("isEnsureError"), "kit.EnsureError", "string", ["kit.EnsureError"]],
  [names("isUrl"), "URL", "string", ["URL", "Readonly<URL>"]],
  [names("isBlob"), "Blob", "string", ["Blob", "File"]],
  [
    names("isFile"),
    "Blob & { readonly name: string; readonly lastModified: number }",
    "string",
    ["File"],
  ],
  [names("isThenable"), "PromiseLike<unknown>", "string", ["PromiseLike<string>"]],
  [names("isPromise"), "Promise<unknown>", "string", ["Promise<string>"]],
  [names("isArguments"), "IArguments", "string", ["IArguments"]],
  [names("isWindow"), "typeof globalThis", "string", ["Window & typeof globalThis"]],
  [
    names("isGenerator"),
    "Generator<unknown, unknown, unknown> | AsyncGenerator<unknown, unknown, unknown>",
    "string",
    ["Generator<string, void, number>", "AsyncGenerator<string>"],
  ],
  [
    names("isFunction isPlainFunction isAsyncFunction isGeneratorFunction"),
    "AnyFunction",
    "string",
    ["Callback", "Handler"],
  ],
  [names("isConstructor isClass"), "AnyConstructor", "string", ["Maker", "typeof Map"]],
  [["kit.anyOf(kit.isString, kit.isPlainObject)"], "string | Plain", "number", ["string | Config"]],
  [
    ["kit.anyOf(kit.isInteger, kit.isFunction, kit.isArray)"],
    "number | AnyFunction | unknown[]",
    "string",
    ["number | Callback | readonly string[]"],
  ],
  [["kit.allOf(kit.isFunction, (value) => !!value)"], "AnyFunction", "string", ["Callback"]],
  [["kit.allOf(kit.isArray, kit.not(kit.isEmpty))"], "unknown[]", "string", ["readonly string[]"]],
  [['kit.oneOf(["a", "b"]).is'], '"a" | "b"', "number", ['"a" | "b"']],
  [["kit.instanceOf(AbortSignal).is"], "AbortSignal", "string", ["AbortSignal"]],
  [["kit.shape({ url: kit.ensureString }).is"], "{ url: string }", "string", ["Config"]],
];

/** These say nothing of the type, or take a second argument. */
const WITHOUT_A_TYPE = names("isBlank isEmpty isFalsy isDeepEqual isDirectInstanceOf isBuiltinTag");

/** One function for each way to declare a value that the guard accepts. */
function declarations(guard, type, rejected) {
  const check = (subject) => `kit.assert(${subject}, ${guard});`;
  const checkOptional = (subject) => `kit.assert(${subject}, ${guard}, { isOptional: true });`;
  const is = (wanted) => `expectType<${wanted}>(x);`;
  return [
    `(x: ${type}) => { ${check("x")} ${is(type)} };`,
    `(x?: ${type}) => { ${checkOptional("x")} ${is(`${type} | undefined`)} };`,
    `(x: ${type} | ${rejected}) => { ${check("x")} ${is(type)} };`,
    `(x: ${type} | ${rejected} | null) => { ${checkOptional("x")} ${is(`${type} | null`)} };`,
    `(o: { readonly p?: ${type} }) => { ${checkOptional("o.p")} const x = o.p; ${is(`${type} | undefined`)} };`,
    `<T extends ${type}>(x: T): [T, ${type}] => { ${check("x")} return [x, x]; };`,
    `<T extends ${type}>(x?: T): [T?, (${type})?] => { ${checkOptional("x")} return [x, x]; };`,
  ];
}

function undeclared(guard, type) {
  return [
    `(x: unknown) => { kit.assert(x, ${guard}); expectType<${type}>(x); };`,
    `(x: any) => { kit.assert(x, ${guard}); expectType<${type}>(x); };`,
    `(x: unknown) => { kit.assert(x, ${guard}, { isOptional: true }); expectType<${type} | Nil>(x); };`,
    `<T>(x: T): [T, ${type}] => { kit.assert(x, ${guard}); return [x, x]; };`,
  ];
}

const OTHER_CASES = [
  // A type that is neither wider nor narrower than the guard's does not get lost beside `undefined`.
  "(x?: Config) => { kit.assert(x, kit.shape({ id: kit.ensureInteger }).is, { isOptional: true }); expectType<(Config & { id: number }) | undefined>(x); };",
  "(x: object) => { kit.assert(x, kit.isPlainObject); expectType<Plain>(x); };",
  "(x?: object) => { kit.assert(x, kit.isPlainObject, { isOptional: true }); expectType<Plain | undefined>(x); };",
  "(x: Function) => { kit.assert(x, kit.isFunction); expectType<AnyFunction>(x); };",
  "(x: Iterable<string>) => { kit.assert(x, kit.isArray); x.push('a'); };",
  "<T extends object>(x: T): unknown => { kit.assert(x, kit.isPlainObject); return x.anything; };",
  "<T>(x: T): unknown => { kit.assert(x, kit.isFunction); return x(1); };",
  "<T>(x: T | string): T | string => { kit.assert(x, kit.isString); return x.trim(); };",
  "<T extends string | number>(x: T): string => { kit.assert(x, kit.isString); return x.trim(); };",
  "<T extends Config>(x: T | string): T => { kit.assert(x, kit.isPlainObject); return x; };",
  "<T>(x: T | T[]): unknown[] => { kit.assert(x, kit.isArray); return x; };",
  "<T>(x: string | (() => T)): T => { kit.assert(x, kit.isFunction); return x(); };",
  "<T, K extends keyof T>(x: T[K]): string => { kit.assert(x, kit.isString); return x; };",
  "<T>(x?: Partial<T>): Partial<T> => { kit.assert(x, kit.isPlainObject); return x; };",
  "<T>(x: T | undefined): T => { kit.assert(x, kit.isValue); return x; };",
  "<T>(x: T, isGood: (value: T) => boolean): T => { kit.assert(x, isGood); return x; };",
  "(x: unknown, isGood: (value: unknown) => boolean) => { kit.assert(x, isGood); expectType<unknown>(x); };",
  "(x?: string) => { kit.assert(x, (text: string) => text.length > 1, { isOptional: true }); expectType<string | undefined>(x); };",
  "(x?: string & { brand: 1 }) => { kit.assert(x, kit.oneOf(['a']).is, { isOptional: true }); return x?.brand; };",
  "<T>(x: T): Date | string => { kit.assert(x, kit.anyOf(kit.isDate, kit.isString)); return x; };",
  "(x: {}) => { kit.assert(x, kit.isArray); expectType<unknown[]>(x); };",
  "<T>(x: Extended<T>): T => { kit.assert(x, kit.isPlainObject); return x.value; };",
  "<T, R>(x: (item: T) => R, item: T): R => { kit.assert(x, kit.isFunction); return x(item); };",
  "<T>(item: T, x?: (item: T) => T): T | undefined => { kit.assert(x, kit.isFunction, { isOptional: true }); return x?.(item); };",
  "<T>(x?: readonly T[]): T | undefined => { kit.assert(x, kit.isArray, { isOptional: true }); return x?.[0]; };",
  "<T>(x: T | T[]): T | T[] => { kit.assert(x, kit.isValue); return x; };",
  "(x?: string): string => { kit.assert(x, kit.isTruthy); return x; };",
  "(x?: string) => { kit.assert(x, kit.not(kit.isNil)); expectType<string>(x); };",
  "(x?: Config) => { kit.assert(x, kit.isEmpty); expectType<Config | undefined>(x); };",
  // A guard may be typed for the value that it gets.
  "(x: number) => { kit.assert(x, (n) => n % 2 === 0); expectType<number>(x); };",
  '(x: string) => { kit.assert(x, (text: string): text is "a" => text === "a"); expectType<"a">(x); };',
  "(x: unknown) => { kit.assert<typeof kit.isString, true>(x, kit.isString); expectType<string | Nil>(x); };",
];

const TABLE = [
  ...PRELUDE,
  ...GUARDS.flatMap(([guards, guarded, rejected, declared]) =>
    guards.flatMap((guard) => [
      ...undeclared(guard, guarded),
      ...declared.flatMap((type) => declarations(guard, type, rejected)),
    ]),
  ),
  ...OTHER_CASES,
];

test("the table has every guard", () => {
  const listed = [...GUARDS.flatMap(([guards]) => guards), ...WITHOUT_A_TYPE];
  const exported = names(Object.keys(kit).join(" ")).filter((name) => name.startsWith("kit.is"));
  assert.deepEqual(
    exported.filter((name) => !listed.includes(name)),
    [],
  );
});

const WRONG = "(x: unknown) => { kit.assert(x, kit.isString); expectType<string | number>(x); };";

for (const [compiler, errorsIn] of [
  ["tsd", errorsInTsd],
  ["TypeScript 5.4", errorsInOldest],
]) {
  test(`assert keeps the declared types in ${compiler}, and only a wrong row fails`, async () => {
    const errors = await errorsIn([...TABLE, WRONG]);
    assert.deepEqual(errors.slice(0, -1), []);
    assert.match(errors.at(-1), /kit.isString\); expectType<string \| number>/);
  });
}
