import { usageError } from "../lib/arguments/options/usage-error.js";
import { isOptions, getOption } from "../lib/arguments/options/read.js";
import { callGuard, isPending } from "../lib/arguments/user-code.js";
import { nodeOf } from "../lib/contents/foreign.js";
import type { Node } from "../lib/engine/node.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { Test } from "../lib/types/guard.js";
import type { RuleOptions } from "../lib/types/options.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { Infer } from "../lib/types/result.js";
import type { NeededKey, Needed } from "../lib/types/rules.js";
import type { Wrapping } from "../lib/types/schema.js";
import { type Rule, ruleDef } from "./private/rules/def.js";
import { findingOf } from "./private/rules/findings.js";
import { readNeeds } from "./private/rules/needs.js";
import { Thrown } from "./private/thrown.js";
import { createWrapper, wrapperDef } from "./private/wrapper.js";

function readRule(test: Test, given: unknown, child: Node): Rule {
  const options = isOptions(given) ? given : { message: given };
  const finding = findingOf(getOption(options, "message"), getOption(options, "path"));
  const judge: Rule["judge"] = (value) => {
    const verdict = callGuard(test, value, Thrown.of);
    if (verdict === true) return;
    if (Thrown.is(verdict)) return [{ ...finding, thrown: [verdict.error] }];
    if (isPending(verdict))
      usageError("A guard or a test", "synchronous; for a rule that waits, use withAsyncRule");
    return verdict ? undefined : [finding];
  };
  return { judge, message: finding.message, needs: readNeeds(options, child), skipsUnsent: false };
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
export function refine<S extends SchemaArgument, const Key extends NeededKey<S>>(
  schema: S,
  test: (fields: Needed<S, Key>) => boolean,
  options: RuleOptions & { needs: readonly Key[] },
): Wrapping<S>;
export function refine<S extends SchemaArgument, T extends Infer<S>>(
  schema: S,
  test: (value: Infer<S>) => value is T,
  message?: string | (RuleOptions & { needs?: undefined }),
): Wrapping<S, T>;
export function refine<S extends SchemaArgument>(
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
  return createWrapper(ruleDef(child, readRule(test as Test, options, child), wrapperDef), child);
}

export default refine;
