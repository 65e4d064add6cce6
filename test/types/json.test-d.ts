import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import * as k from "ensurekit";
import { anything, arrayOf, fromJson, nullable, optional, shape, type InferInput } from "ensurekit";
import { ensureBigInt, ensureDate, ensureInteger, ensureString, ensureUrl } from "ensurekit";

declare const value: unknown;
declare function inputOf<S>(schema: S): InferInput<S>;

const readUser = fromJson(
  shape({
    id: ensureBigInt,
    born: ensureDate,
    age: ensureInteger,
    bio: optional(nullable(ensureString)),
    meta: anything,
  }),
);

// The result is that of the schema inside, and a shape stays a shape.
expectType<{ id: bigint; born: Date; age: number; meta: unknown; bio?: string | null }>(
  readUser(value),
);
expectType<{ born: Date }>(k.pick(readUser, ["born"])(value));
expectType<{ born: Date }>(
  k.pick(fromJson(shape({ born: ensureDate, a: anything })), ["born"])(value),
);
expectType<Date | undefined>(readUser(value, { partial: true }).born);
expectType<Date[]>(fromJson(arrayOf(ensureDate))(value, { minLength: 1 }));
expectType<number>(fromJson(ensureInteger)(value, { min: 1 }));
expectType<number | null>(fromJson(ensureInteger.with({ isOptional: true }))(value));
expectType<{ a?: string }>(shape({ a: fromJson(optional(ensureString)) })(value));
expectType<Date>(k.compile(k.looseKeys(readUser))(value).born);
expectType<unknown>(anything(value));
expectAssignable<k.Schema<Date[]>>(fromJson(arrayOf(ensureDate)));
expectAssignable<k.Schema<{ a: string }>>(fromJson(shape({ a: ensureString })));
declare const annotated: k.Schema<{ kids: string[] }>;
expectType<{ kids: string[] }>(fromJson(annotated, { unknownKeys: "deny" })(value));
expectError(fromJson(readUser, { unknownKeys: "drop" }));

// The input is the strict one, with text for a date, a URL or a bigint.
const sent = { id: "1", born: "2024-03-05", age: 1, meta: null };
expectAssignable<InferInput<typeof readUser>>(sent);
expectAssignable<InferInput<typeof readUser>>(readUser(value));
expectNotAssignable<InferInput<typeof readUser>>({ ...sent, age: "1" });
expectNotAssignable<InferInput<typeof readUser>>({ ...sent, born: 1 });
expectType<(string | URL)[]>(inputOf(fromJson(arrayOf(ensureUrl))));
expectType<[string | Date, 1n]>(inputOf(fromJson(k.tuple([ensureDate, k.oneOf([1n])]))));
expectType<{ a?: string | undefined }>(
  inputOf(fromJson(shape({ a: ensureString.with({ default: "x" }) }))),
);
expectType<{ a: string | number }>(
  inputOf(fromJson(shape({ a: ensureInteger.with({ strict: false }) }))),
);
expectType<{ n: number; at: string | Date }>(
  inputOf(k.extend(fromJson(shape({ n: ensureInteger })), { at: ensureDate })),
);
expectType<{ at: string | Date; n: string | number }>(
  inputOf(shape({ at: fromJson(ensureDate), n: ensureInteger })),
);
expectType<Blob>(inputOf(fromJson(k.ensureBlob)));

// parseForm hands its options on to the shape.
expectType<{ a?: string }>(k.parseForm(shape({ a: ensureString }))(value, { partial: true }));
expectType<unknown>(k.check(value, anything).issues?.[0]?.cause);
