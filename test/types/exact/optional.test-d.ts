/* Under exactOptionalPropertyTypes, which the tsconfig.json beside this file turns on. */
import { expectAssignable, expectNotAssignable, expectType } from "tsd";
import {
  ensureBoolean,
  ensureInteger,
  ensureString,
  nullable,
  optional,
  shape,
  type Infer,
  type InferInput,
} from "ensurekit";

declare const value: unknown;
declare const max: number | undefined;

const patch = shape({ name: optional(ensureString), note: optional(nullable(ensureBoolean)) });

expectType<{ name?: string; note?: boolean | null }>(patch(value));
expectAssignable<Infer<typeof patch>>({});
expectNotAssignable<Infer<typeof patch>>({ name: undefined });
expectAssignable<InferInput<typeof patch>>({ name: undefined });
expectType<number>(ensureInteger.with({ max: 10 })(value, { max }));
