import { usageError } from "../lib/arguments/options/usage-error.js";
import { isOptions, getOption } from "../lib/arguments/options/read.js";
import { callGuard, toBoolean } from "../lib/arguments/user-code.js";
import { nodeOf } from "../lib/contents/foreign.js";
import type { Node } from "../lib/engine/node.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { Test } from "../lib/types/guard.js";
import type { RuleOptions } from "../lib/types/options.js";
import type { Flat, Infer } from "../lib/types/result.js";
import type { Wrapping } from "../lib/types/schema.js";
import { refineDef, type Rule } from "./private/refine-def.js";
import { Thrown } from "./private/thrown.js";
import { createWrapper } from "./private/wrapper.js";

/** The keys of the shape inside a schema, which may be refined already. */
function keysIn(node: Node): readonly string[] | undefined {
  const { kind, keys, children } = node.def;
  return kind === "refine" ? keysIn(children!(node)[0]!) : keys;
}

function readRule(test: Test, given: unknown, child: Node): Rule {
  const options = isOptions(given) ? given : { message: given };
  const message = getOption(options, "message");
  const path: unknown[] = [getOption(options, "path") ?? []].flat();
  const needs = getOption(options, "needs");
  if (message !== undefined && typeof message !== "string") usageError("message", "a string");
  if (!path.every((key) => typeof key === "string" || typeof key === "number"))
    usageError("path", "an array of keys");
  if (
    needs !== undefined &&
    !(Array.isArray(needs) && keysIn(child) && needs.every((key) => keysIn(child)!.includes(key)))
  ) {
    usageError("needs", "an array of the keys of a shape's fields");
  }
  const judge: Rule["judge"] = (value) => {
    const verdict = callGuard(test, value, Thrown.of);
    if (Thrown.is(verdict)) return [{ message, path, thrown: [verdict.error] }];
    return toBoolean(verdict) ? undefined : [{ message, path, thrown: undefined }];
  };
  return { judge, message, needs: needs && [...needs] };
}

/**
 * Adds your own rule to a schema. The test gets the schema's result. Any truthy return value
 * passes, so `test || "message"` accepts everything. If the test throws, the value is rejected, and
 * the issue's `cause` is what was thrown.
 *
 * In the message, `%v` is the value and `%n` is its name.
 *
 * @example
 * const ensureEven = refine(ensureInteger, (number) => number % 2 === 0, "%v is odd");
 * ensureEven("4"); // 4
 * ensureEven(3); // throws "3 is odd"
 */
export function refine<S extends AnyEnsure, const Key extends keyof NonNullable<Infer<S>> & string>(
  schema: S,
  test: (fields: Flat<Pick<NonNullable<Infer<S>>, Key>>) => boolean,
  options: RuleOptions & { needs: readonly Key[] },
): Wrapping<S>;
export function refine<S extends AnyEnsure, T extends Infer<S>>(
  schema: S,
  test: (value: Infer<S>) => value is T,
  message?: string | (RuleOptions & { needs?: undefined }),
): Wrapping<S, T>;
export function refine<S extends AnyEnsure>(
  schema: S,
  test: (value: Infer<S>) => boolean,
  message?: string | (RuleOptions & { needs?: undefined }),
): Wrapping<S>;
export function refine(
  schema: AnyEnsure,
  test: (value: never) => boolean,
  options?: unknown,
): never {
  const child = nodeOf(schema, "schema");
  if (typeof test !== "function") usageError("test", "a function");
  return createWrapper(refineDef(child, readRule(test as Test, options, child)), child);
}

export default refine;
