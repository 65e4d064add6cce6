import type { StandardSchemaV1 } from "@standard-schema/spec";
import { expectAssignable, expectError, expectType } from "tsd";
import * as k from "ensurekit";
import {
  arrayOf,
  check,
  checkAsync,
  ensureInteger,
  ensureString,
  refine,
  shape,
  withAsyncRule,
  withRule,
} from "ensurekit";

declare const value: unknown;
declare function outputOf<S>(schema: S): k.Infer<S>;
declare function inputOf<S>(schema: S): k.InferInput<S>;

const ensureList = withRule(
  shape({ items: arrayOf(ensureString), n: ensureInteger }),
  (list, report) => {
    expectType<{ items: string[] }>(list);
    report("no", ["items", 0]);
    report();
  },
  { needs: ["items"] },
);
expectType<{ items: string[]; n: number }>(ensureList(value));
expectType<{ items?: string[]; n?: number }>(ensureList(value, { partial: true }));
expectType<{ items: string[]; n: number; m: number }>(
  k.extend(ensureList, { m: ensureInteger })(value),
);
expectType<number>(
  withRule(ensureInteger, (n, report) => (n > 0 ? undefined : report("no")))(value),
);
expectType<{ a?: string }>(shape({ a: withRule(k.optional(ensureString), () => {}) })(value));
expectAssignable<k.Schema<{ n: number }>>(withRule(shape({ n: ensureInteger }), () => {}));
expectError(withRule(ensureInteger, (n) => n > 0));
expectError(withRule(ensureInteger, async () => {}));
expectError(withRule(ensureInteger, () => {})(value, { partial: true }));
expectError(withRule(shape({ a: ensureString }), () => {}, { needs: ["b"] }));

// refine with needs, around an inline shape and through parseForm.
refine(shape({ a: ensureString, b: ensureString }), (both) => both.a === both.b, {
  needs: ["a", "b"],
});
refine(
  k.parseForm(shape({ a: ensureString, b: ensureString })),
  (only) => (expectType<{ a: string }>(only), true),
  { needs: ["a"] },
);
expectError(refine(shape({ a: ensureString }), () => true, { needs: ["b"] }));

const ensureFree = withAsyncRule(
  shape({ email: ensureString, age: k.parseInteger }),
  async ({ email }, report) => {
    if (email.length) report("%v is taken", ["email"]);
  },
);
type User = { email: string; age: number };
expectType<Promise<User>>(ensureFree(value));
expectType<Promise<User | null>>(ensureFree(value, { isOptional: true }));
expectType<Promise<{ email?: string; age?: number }>>(ensureFree.with({ partial: true })(value));
expectType<Promise<User>>(
  withAsyncRule(ensureFree, async (only) => expectType<{ age: number }>(only), { needs: ["age"] })(
    value,
  ),
);
expectType<Promise<number>>(withAsyncRule(ensureInteger, async () => {})(value, { min: 1 }));
expectType<User>(outputOf(ensureFree));
expectType<{ email: string | number; age: string | number }>(inputOf(ensureFree));
expectType<Promise<k.CheckResult<User>>>(checkAsync(value, ensureFree));
expectType<Promise<k.CheckResult<User | null>>>(
  checkAsync(value, ensureFree, { isOptional: true }),
);
expectType<Promise<k.CheckResult<number>>>(checkAsync(value, ensureInteger, { min: 1 }));
expectType<Promise<User>>(k.withJsonSchema(ensureFree)(value));
expectAssignable<k.AsyncSchema<User>>(ensureFree);
expectAssignable<StandardSchemaV1<k.InferInput<typeof ensureFree>, User>>(ensureFree);
k.toJsonSchema(ensureFree);
expectError(withAsyncRule(ensureInteger, async (n) => n > 0));
expectError(checkAsync(value, ensureFree, { isOptinal: true }));
expectError(ensureFree.is);

// An async schema goes around the whole value.
expectError(shape({ a: ensureFree }));
expectError(arrayOf(ensureFree));
expectError(k.optional(ensureFree));
expectError(k.union(ensureString, ensureFree));
expectError(k.compile(ensureFree));
expectError(k.fromJson(ensureFree));
expectError(withRule(ensureFree, () => {}));
expectError(check(value, ensureFree));
