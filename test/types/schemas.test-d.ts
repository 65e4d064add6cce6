import type { StandardSchemaV1 } from "@standard-schema/spec";
import { expectAssignable, expectError, expectType } from "tsd";
import {
  arrayOf,
  check,
  compile,
  ensureDate,
  ensureInteger,
  ensureNumber,
  ensureString,
  instanceOf,
  isDate,
  isString,
  lazy,
  match,
  oneOf,
  parseNaturalNumber,
  recordOf,
  refine,
  shape,
  tuple,
  union,
  withArguments,
  type Infer,
  type Issue,
  type Schema,
} from "ensurekit";

declare const value: unknown;

const ensureConfig = shape({
  host: ensureString.with({ default: "localhost" }),
  port: parseNaturalNumber.with({ max: 65535, default: 8080 }),
  tags: arrayOf(ensureString).with({ default: [] }),
  mode: oneOf(["dev", "prod"]).with({ default: "dev" }),
  owner: shape({ since: ensureDate }).with({ isOptional: true }),
});
type Config = {
  host: string;
  port: number;
  tags: string[];
  mode: "dev" | "prod";
  owner: { since: Date } | null;
};

expectType<Config>(ensureConfig(value));
expectType<Config>(value as Infer<typeof ensureConfig>);
expectType<Config | null>(ensureConfig(value, { isOptional: true }));
expectType<Config>(compile(ensureConfig)(value));
expectType<Config[]>([value].map(ensureConfig));
expectType<Config[]>([value].filter(ensureConfig.is));
if (ensureConfig.is(value)) expectType<Config>(value);

// Shape options.
const point = shape({ x: ensureNumber });
expectType<{ x?: number }>(shape(point.fields, { partial: true })(value));
expectType<{ x?: number }>(point.with({ partial: true })(value));
expectType<{ x: number }>(shape(point.fields, { unknownKeys: "deny" })(value));
expectType<{ [key: string]: unknown; x: number }>(
  shape(point.fields, { unknownKeys: "keep" })(value),
);
expectType<{ x: number; y: string }>(
  shape({ ...point.with({ name: "a" }).fields, y: ensureString })(value),
);
expectError(shape(point.fields, { partial: true, unknownKey: "deny" }));
expectError(shape({ x: isString }));
expectError(arrayOf(String));

// The other builders.
enum Direction {
  Up,
  Down,
}
enum Color {
  Red = "red",
}
expectType<[string, number]>(tuple([ensureString, ensureNumber])(value));
expectType<Record<string, { x: number }>>(recordOf(point)(value));
expectType<number[] | null>(arrayOf(ensureNumber, { minLength: 1, isOptional: true })(value));
expectType<string | { x: number }>(union(ensureString, point)(value));
expectType<1 | null>(oneOf([1, null])(value));
expectType<Direction.Up | Direction.Down>(oneOf(Direction)(value));
expectType<Color>(oneOf(Color)(value));
expectType<"a" | "b">(oneOf({ first: "a", second: "b" })(value));
expectType<RangeError>(instanceOf(RangeError)(value));
expectType<number>(refine(ensureInteger, (number) => number % 2 === 0)(value));
expectType<`#${string}`>(
  refine(ensureString, (text): text is `#${string}` => text.startsWith("#"))(value),
);

// Recursion.
interface Tree {
  name: string;
  children: Tree[];
  parent: Tree | null;
}
const ensureTree: Schema<Tree> = shape({
  name: ensureString,
  children: arrayOf(lazy(() => ensureTree)).with({ default: [] }),
  parent: lazy(() => ensureTree).with({ isOptional: true }),
});
expectType<Tree>(ensureTree(value));
type Nested = number | Nested[];
export const ensureNested: Schema<Nested> = union(ensureNumber, arrayOf(lazy(() => ensureNested)));
expectAssignable<Schema<{ x: number } | null>>(point.with({ isOptional: true }));
expectAssignable<Schema<number[]>>(arrayOf(ensureNumber).with({ default: [] }));
expectError(((schema: Schema<Tree>) => schema)(point));
expectError(((schema: Schema<{ x: number }>) => schema)(point.with({ isOptional: true })));

// check
const result = check(value, point);
expectType<string | undefined>(result.issues?.[0]?.message);
if (result.ok) expectType<{ x: number }>(result.value);
else expectType<Issue[]>(result.issues);
const optional = check(value, ensureNumber, { isOptional: true, min: 1 });
if (optional.ok) expectType<number | null>(optional.value);
expectError(check(value, ensureNumber, { min: 1, mxa: 2 }));

// Standard Schema.
expectAssignable<StandardSchemaV1<unknown, Config>>(ensureConfig);
expectType<Config>(value as StandardSchemaV1.InferOutput<typeof ensureConfig>);

// withArguments: the keys are in no alphabetical order, nor in that of their first use.
const read = withArguments(
  {
    path: ensureString,
    x: ensureDate,
    options: point.with({ default: { x: 1 } }),
    host: ensureNumber.with({ isOptional: true }),
  },
  (path, x, options, host) => {
    expectType<[string, Date, { x: number }, number | null]>([path, x, options, host]);
    return path.length;
  },
);
expectType<number>(read("a", value));
expectType<number>(read("a", value, { x: 1 }, 2));
expectError(read("a"));
expectError(read("a", value, {}, 1, "too many"));

const method = withArguments({ size: ensureNumber }, function (this: Date, size, unit: "s" | "ms") {
  return [this, size, unit] as const;
});
expectType<readonly [Date, number, "s" | "ms"]>(method.call(new Date(), "1", "s"));
expectError(method.call(new Date(), "1", "hours"));
expectError(withArguments({ size: ensureNumber }, (size: string) => size));

// match
class Point {
  x = 1;
}
expectType<{
  id: number;
  tags: string[];
  at: Date;
  point: Point;
  code: string;
  kind: 1;
  none: null;
  deep: { on: boolean };
}>(
  match({
    id: Number,
    tags: [String],
    at: isDate,
    point: Point,
    code: /^a/,
    kind: 1,
    none: null,
    deep: { on: Boolean },
  })(value),
);
expectType<unknown[]>(match(Array)(value));
expectType<Date>(match(Date)(value));
expectType<bigint[]>(match([BigInt])(value));
expectType<{ x: number }[]>(match([point])(value));
expectType<number>(match("integer")(value));
expectType<number>(match("positive integer")(value));
expectType<number>(match("natural number")(value));
expectType<unknown[]>(match("non-empty array")(value));
expectType<string | number>(match("string | number")(value));
expectType<unknown>(match("!string")(value));
expectType<unknown>(match("not string")(value));
expectType<unknown>(match("not natural number")(value));
expectType<unknown>(match("truthy not string")(value));
expectType<unknown>(match("!plain object")(value));
expectType<unknown>(match("any")(value));
expectType<{ x: number } | null>(match("point | null", { types: { point } })(value));
expectType<{ a?: string }>(match({ a: String }).with({ partial: true })(value));
