import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import * as k from "ensurekit";
import type { AnyEnsure, Ensure, Infer, InferInput, Schema } from "ensurekit";

declare const value: unknown;
declare function bySchema<T>(schema: Schema<T>): T;
declare function byEnsure<T>(ensure: Ensure<T>): T;
declare function byAny<T>(ensure: AnyEnsure<T>): T;

type User = { name: string };
const user = k.shape({ name: k.ensureString });

// A generic function infers what its argument gives.
expectType<User>(bySchema(user));
expectType<User | null>(bySchema(user.with({ isOptional: true })));
expectType<User[] | null>(bySchema(k.arrayOf(user, { isOptional: true })));
expectType<{ name?: string }>(bySchema(user.with({ partial: true })));
expectType<User>(bySchema(k.withJsonSchema(user)));
expectType<User>(bySchema(k.asIs(user)));
expectType<Date | undefined>(bySchema(k.optional(k.ensureDate)));
expectType<string>(byEnsure(k.ensureString));
expectType<Date>(byEnsure(k.ensureDate));
expectType<number | null>(byEnsure(k.parseInteger.with({ isOptional: true })));
expectType<User>(byAny(user));
expectType<string[]>(byAny(k.ensureArray.with({ ensureItem: k.ensureString })));

// Inside it, a call gives `T`.
export const call = <T>(schema: AnyEnsure<T>): T => schema(value);
export const callNamed = <T>(schema: Schema<T>): T => schema(value, { name: "a" });
export const wrap = <T>(schema: Schema<T>): Schema<T[]> => k.arrayOf(schema);
export const envelope = <T>(data: AnyEnsure<T>): { data: T } => k.shape({ data })(value);
export function checked<S extends AnyEnsure>(schema: S): Infer<S> | undefined {
  const result = k.check(value, schema);
  return result.ok ? result.value : undefined;
}

// A schema of a narrower type is one of a wider type, and not the other way round.
expectAssignable<Schema<string>>(k.oneOf(["a", "b"]));
expectAssignable<Schema[]>([user, k.arrayOf(user), k.optional(user)]);
expectNotAssignable<Schema<"a">>(k.oneOf(["a", "b"]));
export interface Named extends Schema<User> {
  label: string;
}

// `strict` reaches the input type, as it reaches the values.
const body = k.shape(
  {
    n: k.ensureNumber,
    tags: k.arrayOf(k.ensureString),
    pair: k.tuple([k.parseBoolean]),
    byKey: k.recordOf(k.nullable(k.parseInteger)),
    either: k.union(k.parseDate, k.parseOneOf([1])),
    items: k.ensureArray.with({ ensureItem: k.ensureNumber }),
    at: k.parseDate.with({ strict: false }),
    lax: k.shape({ n: k.ensureNumber }, { strict: false }),
    note: k.optional(k.ensureString),
  },
  { strict: true },
);
expectType<{
  n: number;
  tags: string[];
  pair: [boolean];
  byKey: Record<string, number | null>;
  either: Date | 1;
  items: number[];
  at: Date | string;
  lax: { n: number | string };
  note?: string | undefined;
}>(value as InferInput<typeof body>);
const strictList = k.arrayOf(user).with({ strict: true });
expectType<User[]>(value as InferInput<typeof strictList>);

// A shape made from another.
const admin = k.extend(user, { level: k.ensureInteger, note: k.optional(k.ensureString) });
expectType<{ name: string; level: number; note?: string }>(admin(value));
expectType<{ level: number; note?: string }>(k.omit(admin, ["name"])(value));
expectType<{ note?: string }>(k.pick(admin, ["note"])(value));
expectType<{ name: Date }>(k.extend(user, { name: k.ensureDate })(value));
const patch = k.extend(user.with({ partial: true, strict: true, isOptional: true }), {
  age: k.ensureNumber,
});
expectType<{ name?: string; age?: number }>(patch(value));
expectType<{ name?: string; age?: number }>(value as InferInput<typeof patch>);
const adult = k.refine(user, ({ name }) => name !== "");
expectType<{ name: string; age: number }>(k.extend(adult, { age: k.ensureNumber })(value));
expectError(k.pick(user, ["nmae"]));
expectError(k.omit(adult, ["name"]));
expectError(k.extend(k.ensureString, { age: k.ensureNumber }));

expectType<User>(k.parseForm(user)(value));
expectType<User | null>(k.parseForm(adult)(value, { isOptional: true }));

// A schema's guard is one like any other.
export function narrows(first: unknown, second: unknown, third: string | User): void {
  k.assert(first, user.is);
  expectType<User>(first);
  if (k.anyOf(user.is, k.isNil)(second)) expectAssignable<User | null | undefined>(second);
  if (user.is(third)) expectType<string>(third.name);
}
expectAssignable<k.PartialGuard<User>>(user.is);
