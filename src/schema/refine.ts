import { mistake } from "../lib/options/mistake.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { Test } from "../lib/types/guard.js";
import type { Infer, None } from "../lib/types/result.js";
import type { AnyTakesMissing, Schema } from "../lib/types/schema.js";
import { nodeOf } from "./private/node-of.js";
import { refinedType } from "./private/refine-type.js";
import { createWrapper } from "./private/wrapper.js";

/**
 * A schema with a rule of your own, which is tested on what the inner schema gives. A test that
 * throws refuses the value. In the message, `%v` is the value and `%n` its name.
 *
 * @example
 * const ensureEven = refine(ensureInteger, (number) => number % 2 === 0, "%v is odd");
 * ensureEven("4"); // 4
 * ensureEven(3); // throws "3 is odd"
 */
export function refine<S extends AnyEnsure, T extends Infer<S>>(
  schema: S,
  test: (value: Infer<S>) => value is T,
  message?: string,
): Schema<T, None, None, AnyTakesMissing<S>>;
export function refine<S extends AnyEnsure>(
  schema: S,
  test: (value: Infer<S>) => boolean,
  message?: string,
): Schema<Infer<S>, None, None, AnyTakesMissing<S>>;
export function refine(schema: AnyEnsure, test: Test, message?: string): never {
  const inner = nodeOf(schema, "schema");
  if (typeof test !== "function") mistake("test", "a function");
  if (message != null && typeof message !== "string") mistake("message", "a string");
  return createWrapper(refinedType(inner, test, message), inner);
}

export default refine;
