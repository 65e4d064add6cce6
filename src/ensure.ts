import { type Report, reportOne } from "./lib/arguments/describe.js";
import { createError } from "./lib/arguments/error.js";
import { ANY_VALUE } from "./lib/arguments/leaf.js";
import { merge } from "./lib/arguments/options/merge.js";
import { usageError } from "./lib/arguments/options/usage-error.js";
import { isOptions, NO_OPTIONS, getOption, type Options } from "./lib/arguments/options/read.js";
import { reportOf } from "./lib/engine/failure.js";
import { nodeIn } from "./lib/engine/leaf.js";
import { failed, createScope } from "./lib/engine/scope.js";
import { withCallOptions } from "./lib/engine/create-node.js";
import { copyIssue } from "./lib/issues/cause.js";
import { issuesOf, messageOf } from "./lib/issues/thrown.js";
import { MAX_ISSUES } from "./lib/limits.js";
import type { Issue } from "./lib/types/issue.js";
import type { EnsureSeveral } from "./lib/types/several.js";

type Argument = [
  name: string | null | undefined,
  value: unknown,
  ensure: (value: unknown, options: Options) => unknown,
  options?: Options,
];

interface BadArgument {
  name: Argument[0];
  report: Report;
  options: Options;
  /** What a function of the user's threw, to throw again if no other argument is bad. */
  thrown?: [error: unknown];
}

/** Returns the argument's value, or adds to `badArguments`. */
function attemptArgument(
  argument: Argument,
  shared: Options,
  badArguments: BadArgument[],
): unknown {
  const { 0: name, 1: value, 2: ensureValue, 3: own } = argument;
  const common = shared === NO_OPTIONS ? { name } : merge({ name }, shared);
  const given = isOptions(own) ? merge(common, own) : common;
  const bound = nodeIn(ensureValue);
  if (bound) {
    const node = withCallOptions(bound, given);
    const scope = createScope();
    const result = node.def.attempt(node, value, scope);
    if (failed(result, scope)) {
      badArguments.push({ name, report: reportOf(scope.run.failure!), options: node.options });
    }
    return result;
  }
  try {
    return ensureValue(value, given);
  } catch (error) {
    if (getOption(given, "redact")) {
      // What was thrown may quote the value.
      badArguments.push({
        name,
        report: reportOne({ def: ANY_VALUE, options: given }, value, { code: "custom" }),
        options: given,
      });
    } else {
      const report = { issues: issuesOf(error), message: (): string => messageOf(error) };
      badArguments.push({ name, report, options: given, thrown: [error] });
    }
  }
}

function combine(badArguments: BadArgument[]): Report {
  const issues: Issue[] = [];
  for (const { name, report } of badArguments) {
    for (const issue of report.issues.slice(0, MAX_ISSUES - issues.length)) {
      issues.push(name == null ? issue : copyIssue(issue, name));
    }
  }
  const lines = badArguments.map(({ report }) => report.message());
  const items = lines.map((line) => `\n - ${line.replace(/\n/g, "\n   ")}`);
  return {
    issues,
    message: () => (lines.length > 1 ? `Approached following errors:${items.join("")}` : lines[0]!),
  };
}

/**
 * Checks several arguments, and throws one error for all the bad ones. Each entry is `[name, value,
 * ensureFunction, options?]`. Options after the entries apply to all of them.
 *
 * @example
 * ensure(["path", 12, ensureString], ["size", null, ensureInteger, { default: 1 }]); // ["12", 1]
 */
export const ensure = ((...entries: unknown[]): unknown[] => {
  const last = Array.isArray(entries[entries.length - 1]) ? undefined : entries.pop();
  const shared = isOptions(last) ? last : NO_OPTIONS;
  const badArguments: BadArgument[] = [];
  const results = entries.map((entry) =>
    Array.isArray(entry) && typeof entry[2] === "function"
      ? attemptArgument(entry as Argument, shared, badArguments)
      : usageError("Each entry", "[name, value, ensureFunction, options?]"),
  );
  if (!badArguments.length) return results;
  const only = badArguments.length === 1 ? badArguments[0] : undefined;
  throw only?.thrown
    ? only.thrown[0]
    : createError(combine(badArguments), only?.options ?? shared, ensure);
}) as EnsureSeveral;

/* The types that `type/ensure` exports, for programs that were written for it. */

/**
 * Any function, as the package `type` declares it. It is written as a method so that its parameters
 * are compared in both directions.
 */
export type EnsureFunction = { method(...args: unknown[]): unknown }["method"];

/** The options that shape an error, as the package `type` declares them. */
export interface EnsureBaseOptions {
  name?: string;
  errorMessage?: string;
  errorCode?: number | string;
  Error?: new (message: string) => Error;
}

/** The `isOptional` option, as the package `type` declares it. */
export interface EnsureIsOptional {
  isOptional: boolean;
}

/** The `default` option, as the package `type` declares it. */
export interface EnsureDefault<T> {
  default: T;
}

export default ensure;
