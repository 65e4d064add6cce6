import { expectType } from "tsd";
import {
  ensureInteger,
  ensureString,
  optional,
  refine,
  shape,
  transform,
  type AnyEnsure,
  type Infer,
  type Schema,
} from "ensurekit";

const count = optional(ensureInteger);

// Each kind of default takes `undefined` out.
expectType<number>(count.with({ default: 1 })(undefined));
expectType<number>(count.with({ makeDefault: () => 1 })(undefined));
expectType<number>(count.with({ defaultInput: "1" })(undefined));
expectType<number | null>(count.with({ isOptional: true })(undefined));
expectType<number>(count.with({ default: 1 }).with({ name: "n" })(undefined));
expectType<{ n: number }>(shape({ n: count.with({ default: 1 }) })({}));

// It stays where it can still be returned.
expectType<number | undefined>(count.with({ name: "n" })(undefined));
expectType<number | undefined>(count.with({ fallback: 1 })(undefined));
expectType<number | undefined>(count.with({ default: undefined })(undefined));
expectType<number | undefined>(count.with({ isOptional: true }).with({ isOptional: false })(1));
expectType<{ n?: number }>(shape({ n: count.with({ name: "n" }) })({}));
expectType<{ n?: number }>(shape({ n: count.with({ default: undefined }) })({}));

const text = optional(ensureString);
const orNothing = (value?: string) => value || undefined;
expectType<string | undefined>(
  optional(transform(ensureString, orNothing)).with({ default: "a" })(""),
);
expectType<string | undefined>(transform(text, orNothing).with({ default: "a" })(""));

// An optional schema is still interchangeable with others of its type.
export let either = count;
either = refine(count, (value) => value !== 0);
export const annotated: Schema<number | undefined> = count;
export const widened: Schema<number | undefined> = count.with({ default: 1 });

// So it is in generic code.
export function named<T>(schema: Schema<T>): Schema<T | undefined> {
  return optional(schema.with({ name: "n" })).with({ name: "n" });
}
export function orUndefined<S extends AnyEnsure>(schema: S, value: unknown): Infer<S> | undefined {
  return optional(schema).with({ name: "n" })(value);
}
export function orNull<S extends AnyEnsure>(
  schema: S,
  value: unknown,
): Infer<S> | null | undefined {
  return optional(schema).with({ isOptional: true })(value);
}
