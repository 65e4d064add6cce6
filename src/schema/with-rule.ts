import { isOptions, NO_OPTIONS } from "../lib/arguments/options/read.js";
import { usageError } from "../lib/arguments/options/usage-error.js";
import { isPending } from "../lib/arguments/user-code.js";
import { nodeOf } from "../lib/contents/foreign.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { Infer } from "../lib/types/result.js";
import type { NeededKey, Needed, ReportIssue, Nothing, Ruled } from "../lib/types/rules.js";
import { type Rule, ruleDef } from "./private/rules/def.js";
import { readNeeds } from "./private/rules/needs.js";
import { type ReportingRule, Reporter } from "./private/rules/reporter.js";
import { shapeWrapperDef } from "./private/shape-wrapper.js";
import { createWrapper } from "./private/wrapper.js";

function judgeOf(rule: ReportingRule): Rule["judge"] {
  return (value) => {
    const reporter = new Reporter();
    const result = rule(value, reporter.report);
    if (isPending(result))
      usageError("The rule of withRule", "synchronous; for a rule that waits, use withAsyncRule");
    return reporter.close(result);
  };
}

/**
 * Adds a rule that can report any number of issues. The rule gets the schema's result and
 * `report(message?, path?)`, and returns nothing. What it throws is not caught.
 *
 * With `needs`, it gets only those fields of a shape, and runs as soon as they are valid.
 *
 * @example
 * const ensureTags = withRule(arrayOf(ensureString), (tags, report) => {
 *   tags.forEach((tag, index) => {
 *     if (tags.indexOf(tag) < index) report("%v is listed twice", [index]);
 *   });
 * });
 * ensureTags(["a", "b", "a"]); // throws "[2]: a is listed twice"
 */
export function withRule<S extends SchemaArgument, const Key extends NeededKey<S>>(
  schema: S,
  rule: (fields: Needed<S, Key>, report: ReportIssue) => Nothing,
  options: { needs: readonly Key[] },
): Ruled<S>;
/**
 * Adds a rule that can report any number of issues. The rule gets the schema's result and
 * `report(message?, path?)`, and returns nothing. What it throws is not caught.
 */
export function withRule<S extends SchemaArgument>(
  schema: S,
  rule: (value: Infer<S>, report: ReportIssue) => Nothing,
  options?: { needs?: undefined },
): Ruled<S>;
export function withRule(schema: AnyEnsure, rule: unknown, options?: unknown): never {
  const child = nodeOf(schema, "schema");
  if (typeof rule !== "function") usageError("rule", "a function");
  const needs = readNeeds(isOptions(options) ? options : NO_OPTIONS, child);
  const judge = judgeOf(rule as ReportingRule);
  const def = ruleDef(
    child,
    { judge, needs, skipsUnsent: true, message: undefined },
    shapeWrapperDef,
  );
  return createWrapper(def, child);
}

export default withRule;
