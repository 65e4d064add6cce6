import type { Walk } from "../lib/container.js";
import { mistake, option } from "../lib/options.js";
import type { Node } from "../lib/protocol.js";
import { raise } from "../lib/run.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { Infer, None } from "../lib/types/result.js";
import type { AnyTakesMissing, Schema } from "../lib/types/schema.js";
import { isThenable } from "../thenable/is.js";
import { createSchema } from "./private/create-schema.js";
import { nodeOf, type SchemaType } from "./private/node.js";
import { namedOptions, wrapperAttempt } from "./private/wrapper.js";

type Rule = (value: unknown) => unknown;

/** The refined schema throws in place of the inner one, so it throws as that one would. */
const INHERITED = ["name", "errorCode", "Error"];

function passes(test: Rule, value: unknown): boolean {
  let verdict: unknown;
  try {
    verdict = test(value);
  } catch {
    return false;
  }
  // A promise is truthy, so an async test would pass everything.
  return isThenable(verdict) ? mistake("test", "synchronous") : !!verdict;
}

function refinedType(inner: Node, test: Rule, errorMessage: string | undefined): SchemaType {
  const walk: Walk<unknown> = (node, value, options, run) => {
    const result = inner.attempt(inner, value, namedOptions(inner, options), run);
    if (result === run || passes(test, result)) return result;
    return raise(
      node.type,
      result,
      errorMessage ? { name: option(options, "name"), errorMessage } : options,
      run,
      ["custom", "valid"],
    );
  };
  return {
    name: "",
    attempt: wrapperAttempt(walk),
    children: () => [inner],
    rebuild: ([child]) => refinedType(child!, test, errorMessage),
  };
}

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
export function refine(schema: AnyEnsure, test: Rule, message?: string): never {
  const inner = nodeOf(schema, "schema");
  if (typeof test !== "function") mistake("test", "a function");
  if (message != null && typeof message !== "string") mistake("message", "a string");
  const inherited = Object.entries(inner.options).filter(([key]) => INHERITED.includes(key));
  return createSchema(
    refinedType(inner, test, message),
    inherited.length ? Object.fromEntries(inherited) : undefined,
  );
}

export default refine;
