import { merge } from "../arguments/options/merge.js";
import { hasOption } from "../arguments/options/read.js";
import { withOwnReport } from "../arguments/own-report.js";
import { isPlain } from "../brands/plain.js";
import type { Test } from "../types/guard.js";
import { reportOf } from "./failure.js";
import type { Node } from "./node.js";
import { failed, Mode, createScope } from "./scope.js";
import { OptionFlag } from "./option-flags.js";

/** Whether a value is a bound default, or one of the copies that are made of it. */
function isCopy(value: unknown, original: unknown, parents: unknown[] = []): boolean {
  if (Object.is(value, original) || parents.includes(original)) return true;
  if (!(Array.isArray(original) ? Array.isArray(value) : isPlain(original) && isPlain(value)))
    return false;
  const copy = value as Record<string, unknown>;
  const entries = Object.entries(original as object);
  return (
    Object.keys(copy).length === entries.length &&
    entries.every(
      ([key, item]) => Object.hasOwn(copy, key) && isCopy(copy[key], item, [...parents, original]),
    )
  );
}

/** A refused value still has the output type if it is what the options would put in its place. */
export function isDefaultOrFallback({ options, flags }: Node, value: unknown): boolean {
  return (
    (hasOption(options, "default")
      ? isCopy(value, options.default)
      : value === null && (flags & OptionFlag.AnyDefault) === OptionFlag.Optional) ||
    (hasOption(options, "fallback") && Object.is(value, options.fallback))
  );
}

/** Whether the value already has a schema's output type. It throws for a mistake. */
export function hasOutputType(node: Node, value: unknown, depth = 0): boolean {
  const scope = { ...createScope(Mode.NoConversion, isDefaultOrFallback, 1), depth };
  return !failed(node.def.attempt(node, value, scope), scope);
}

/** Lets `assert` report the schema's own issues for the guard `is`. */
export function withIssues(is: Test, node: Node): Test {
  return withOwnReport(is, (value, options) => {
    const scope = createScope(Mode.NoConversion, isDefaultOrFallback);
    if (!failed(node.def.attempt(node, value, scope), scope)) return;
    const failure = scope.run.failure!;
    return reportOf({
      ...failure,
      node: { ...failure.node, options: merge(failure.node.options, options) },
    });
  });
}
