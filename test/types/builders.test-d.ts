import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import * as k from "ensurekit";
import {
  arrayOf,
  asIs,
  ensureBoolean,
  ensureDate,
  ensureInteger,
  ensureIterable,
  ensureNumber,
  ensureString,
  getPath,
  isEmail,
  isEnsureError,
  isString,
  looseKeys,
  match,
  nullable,
  oneOf,
  optional,
  parseArray,
  parseBoolean,
  parseByteSize,
  parseDate,
  parseDuration,
  parseInteger,
  parseJson,
  parseNumber,
  parseOneOf,
  parseUrl,
  pipe,
  plainMessages,
  recordOf,
  refine,
  shape,
  transform,
  tuple,
  union,
  withArguments,
  withJsonSchema,
  type Ensure,
  type EnsureError,
  type Infer,
  type InferInput,
  type Messages,
  type Schema,
} from "ensurekit";

declare const value: unknown;

// Text.
expectType<"a" | 50>(parseOneOf(["a", 50])(value));
expectType<{ a: number } | null>(
  parseJson(shape({ a: ensureNumber }))(value, { isOptional: true }),
);
expectType<number>(parseDuration(value, { unit: "s", min: 1 }));
expectType<number | null>(parseByteSize(value, { binary: true, isOptional: true }));
expectType<number>(parseNumber(value, { unit: "$" }));
expectType<string>(parseUrl(value, { keepText: true }));
expectType<URL>(parseUrl.with({ keepText: true })(value, { keepText: false }));
expectType<unknown[]>(parseArray(value, { separator: false, dropBlank: true, locale: "de" }));
expectType<{ a?: string }>(
  looseKeys(shape({ a: ensureString }, { partial: true, locale: "de" }))(value),
);
expectError(looseKeys(arrayOf(ensureString)));
expectError(parseDuration(value, { binary: true }));

// Layers of options.
const port = ensureInteger.with({ max: 10, isOptional: true });
expectType<number | null>(port(value, { max: null, isOptional: undefined }));
expectType<number>(port(value, { isOptional: null }));
expectType<number>(port(value, { defaultInput: "1" }));
expectType<number>(ensureInteger.with({ default: "auto" })(value, { defaultInput: 1 }));
expectType<number | "auto">(ensureInteger(value, { default: "auto", defaultInput: 1 }));

// optional, nullable, transform and pipe.
const patch = shape({
  id: ensureInteger,
  name: optional(ensureString),
  note: optional(nullable(ensureString)),
  tag: refine(nullable(optional(ensureString)), () => true),
  kept: ensureString.with({ default: undefined }),
});
expectType<{
  id: number;
  kept: string | undefined;
  name?: string;
  note?: string | null;
  tag?: string | null;
}>(patch(value));
expectType<string | undefined>(optional(ensureString)(value));
expectType<(string | undefined)[]>(arrayOf(optional(ensureString))(value));
expectType<string | null>(nullable(ensureString)(value));
const length = transform(ensureString, (text) => text.length);
expectType<number>(length(value));
expectType<Date>(pipe(length, ensureNumber, parseDate)(value));
expectType<number>(pipe(length)(value));
expectError(transform(ensureString, (number: number) => number));
expectType<number>(withArguments({ a: optional(ensureNumber) }, (a) => a ?? 0)());

// refine, ordered, ensureKey, format and messages.
refine(patch, (fields) => (expectType<{ id: number; name?: string }>(fields), true), {
  needs: ["id", "name"],
  path: ["name"],
});
expectError(refine(patch, () => true, { needs: ["other"] }));
expectType<Infer<typeof patch>>(
  refine(patch, ({ kept }) => !!kept, { message: "a", path: "kept" })(value),
);
expectType<string | number>(union(ensureString, ensureNumber, { ordered: true })(value));
expectType<string | null>(union(ensureString).with({ ordered: true, isOptional: true })(value));
expectType<{ a?: number; b?: number }>(
  recordOf(ensureNumber, { ensureKey: oneOf(["a", "b"]) })(value),
);
expectType<Record<number, Date>>(recordOf(ensureDate).with({ ensureKey: parseInteger })(value));
expectError(recordOf(ensureNumber, { ensureKey: ensureDate }));
expectType<string>(ensureString(value, { format: isEmail }));
expectType<string>(ensureString(value, { format: (text) => text.startsWith("a") }));
expectType<string>(
  ensureString(value, {
    messages: { minLength: ({ bound, path }) => `${path.length} ${String(bound)}` },
  }),
);
expectAssignable<Messages>({ ...plainMessages, missing: "a" });
expectError(ensureString(value, { messages: { minLenght: "a" } }));
if (isEnsureError(value)) expectType<EnsureError>(value);

// Inputs.
expectType<string | number>(value as InferInput<typeof ensureString>);
expectType<string | number>(value as InferInput<typeof ensureInteger>);
expectType<boolean>(value as InferInput<typeof ensureBoolean>);
expectType<Date>(value as InferInput<typeof ensureDate>);
expectType<Date | string>(value as InferInput<typeof parseDate>);
const form = shape({
  strict: ensureNumber.with({ strict: true }),
  length,
  list: parseArray.with({ ensureItem: parseBoolean }),
  pair: tuple([ensureBoolean, optional(ensureDate)]),
  mode: union(oneOf(["a"]), nullable(ensureDate)),
  page: parseInteger.with({ default: 1 }),
  note: ensureBoolean.with({ isOptional: true }),
  inner: shape({ a: ensureBoolean }, { partial: true, defaultInput: {} }),
});
type FormInput = {
  strict: number;
  length: string | number;
  list: (boolean | string)[] | string;
  pair: [boolean, (Date | undefined)?];
  mode: "a" | Date | null;
  page?: number | string | undefined;
  note?: boolean | null | undefined;
  inner?: { a?: boolean } | undefined;
};
expectType<FormInput>(value as InferInput<typeof form>);
expectType<FormInput>(value as StandardSchemaV1.InferInput<typeof form>);
expectAssignable<StandardSchemaV1<string | number, number>>(parseNumber);
expectAssignable<StandardJSONSchemaV1<FormInput, Infer<typeof form>>>(withJsonSchema(form));
expectNotAssignable<StandardJSONSchemaV1>(form);
expectType<Infer<typeof form>>(withJsonSchema(form)(value));

// A type that is written without its input takes any function of that output.
expectAssignable<Ensure<number>>(ensureInteger);
expectAssignable<Schema<number>>(length);
expectAssignable<Schema<Infer<typeof form>>>(form);

// No declared type is one that the value violates.
expectNotAssignable<Parameters<typeof shape>[0]>({
  a: ensureString,
  [Symbol.iterator]: ensureString,
});
class Point {
  get x(): number {
    return 1;
  }
}
expectType<number | undefined>(getPath(new Point(), "x", { own: true }));
expectType<number>(getPath(new Point(), "x"));
expectType<number>(getPath({ a: [1] }, "a.length", { own: true }));
declare const cursor: IterableIterator<number> & { close(): void };
expectType<IterableIterator<number>>(ensureIterable(cursor, { denyEmpty: true }));
expectType<typeof cursor>(ensureIterable(cursor, { name: "a" }));
expectType<Set<number>>(ensureIterable(new Set([1]), { denyEmpty: true }));
declare const generator: Generator<number>;
expectType<Generator<number>>(ensureIterable(generator, { minLength: 1 }));
expectType<string>(match("user map", { types: { "user-map": isString } })(value));
expectType<string>(match("non-empty user-map", { types: { "user map": isString } })(value));
expectType<unknown>(match("!user map", { types: { "user map": isString } })(value));

// asIs keeps the type of its argument.
interface Logger {
  warn(message: string): void;
  level: number;
}
declare const logger: Logger | undefined;
const ensureLogger = asIs(shape({ level: ensureNumber }));
expectType<Logger>(ensureLogger(logger));
expectType<Logger | null>(ensureLogger(logger, { isOptional: true }));
expectType<Logger | undefined>(asIs(optional(shape({ level: ensureNumber })))(logger));
expectType<{ level: number }>(ensureLogger(logger as unknown));
expectType<{ level: number }>(ensureLogger(logger as object));
expectType<{ logger: { level: number } }>(shape({ logger: ensureLogger })({}));

// A derived shape keeps an empty `defaultInput`, and so may still be left out.
const withDefaults = k.shape({ a: k.ensureInteger.with({ default: 1 }) }, { defaultInput: {} });
const withMore = k.extend(withDefaults, { b: k.ensureInteger.with({ default: 2 }) });
const withInput = k.pick(withDefaults.with({ defaultInput: { a: 1 } }), ["a"]);
expectAssignable<k.InferInput<typeof withMore>>(undefined);
expectNotAssignable<k.InferInput<typeof withInput>>(undefined);

// The base may be made in the same call.
expectType<{ a: number }>(k.pick(k.shape({ a: k.ensureInteger, b: k.ensureString }), ["a"])({}));
expectType<{ b: string }>(
  k.omit(k.shape({ a: k.ensureInteger, b: k.ensureString }, { strict: true }), ["a"])({}),
);
expectError(k.pick(k.shape({ a: k.ensureInteger }), ["c"]));

expectType<number>(k.parseInteger("Infinity", { allowInfinity: true, locale: "en" }));
expectType<number>((Math.random() ? k.parseInteger : k.parseNumber)("1", { min: 1, unit: "kg" }));
