import { merge } from "../arguments/options/merge.js";
import { hasOption } from "../arguments/options/read.js";
import { withOwnReport } from "../arguments/own-report.js";
import { isPlain } from "../brands/plain.js";
import type { Test } from "../types/guard.js";
import { reportOf } from "./failure.js";
import type { Node } from "./node.js";
import { failed, Mode, createScope } from "./scope.js";
import { OptionFlag } from "./option-flags.js";

/** Whether a value is `original`, or a deep copy of it such as a bound default gives. */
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

/** A rejected value still has the output type if it equals the node's default or fallback. */
export function isDefaultOrFallback({ options, flags }: Node, value: unknown): boolean {
  return (
    (hasOption(options, "default")
      ? isCopy(value, options.default)
      : value === null && (flags & OptionFlag.AnyDefault) === OptionFlag.Optional) ||
    (hasOption(options, "fallback") && Object.is(value, options.fallback))
  );
}

/** Whether the value already has a schema's output type. It throws only a usage error. */
export function hasOutputType(node: Node, value: unknown, depth = 0): boolean {
  const scope = { ...createScope(Mode.NoConversion, isDefaultOrFallback, 1), depth };
  return !failed(node.def.attempt(node, value, scope), scope);
}

/** Attaches to a schema's `is` the means for `assert` to report the schema's own issues. */
export function withIssues(is: Test, node: Node): Test {
  Object.defineProperty(is, "~node", { value: node });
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
