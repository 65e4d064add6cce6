import { isOptions, NO_OPTIONS } from "../lib/arguments/options/read.js";
import { usageError } from "../lib/arguments/options/usage-error.js";
import { nodeOf } from "../lib/contents/foreign.js";
import { asyncInfoOf } from "../lib/engine/async.js";
import type { AnyAsync, Awaiting } from "../lib/types/async.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { Infer } from "../lib/types/result.js";
import type { NeededKey, Needed, ReportIssue, Nothing } from "../lib/types/rules.js";
import { type AsyncInfoWithParts, createAsyncSchema } from "./private/rules/async-schema.js";
import { readNeeds } from "./private/rules/needs.js";
import type { ReportingRule } from "./private/rules/reporter.js";

/**
 * Adds a rule that waits, such as a lookup in a database. The schema then returns a promise. The rule
 * gets only the fields in `needs`, once they are valid, and `report(message?, path?)`. What it throws
 * is not caught.
 *
 * The result goes around a whole value, and not inside another schema. Use `checkAsync` in place of
 * `check`.
 *
 * @example
 * const isTaken = async (email) => email === "ada@example.com";
 * const readSignUp = withAsyncRule(
 *   shape({ email: parseString }),
 *   async ({ email }, report) => {
 *     if (await isTaken(email)) report("is already taken", ["email"]);
 *   },
 *   { needs: ["email"] },
 * );
 * await readSignUp({ email: "ada@example.com" }); // throws "email: is already taken"
 */
export function withAsyncRule<S extends SchemaArgument | AnyAsync, const Key extends NeededKey<S>>(
  schema: S,
  rule: (fields: Needed<S, Key>, report: ReportIssue) => PromiseLike<void> | Nothing,
  options: { needs: readonly Key[] },
): Awaiting<S>;
/**
 * Adds a rule that waits, such as a lookup in a database. The schema then returns a promise. The rule
 * gets the schema's result and `report(message?, path?)`. What it throws is not caught.
 *
 * The result goes around a whole value, and not inside another schema. Use `checkAsync` in place of
 * `check`.
 */
export function withAsyncRule<S extends SchemaArgument | AnyAsync>(
  schema: S,
  rule: (value: Infer<S>, report: ReportIssue) => PromiseLike<void> | Nothing,
  options?: { needs?: undefined },
): Awaiting<S>;
export function withAsyncRule(schema: unknown, rule: unknown, options?: unknown): never {
  const info = asyncInfoOf(schema) as AsyncInfoWithParts | undefined;
  const { inner, layers } = info?.parts ?? { inner: nodeOf(schema, "schema"), layers: [] };
  if (typeof rule !== "function") usageError("rule", "a function");
  const needs = readNeeds(isOptions(options) ? options : NO_OPTIONS, inner);
  const layer = { rule: rule as ReportingRule, needs, bound: NO_OPTIONS, options: NO_OPTIONS };
  return createAsyncSchema({ inner, layers: [...layers, layer] });
}

export default withAsyncRule;
