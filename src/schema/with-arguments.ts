import { createError } from "../lib/arguments/error.js";
import { merge } from "../lib/arguments/options/merge.js";
import { usageError } from "../lib/arguments/options/usage-error.js";
import { STANDARD_WORDING } from "../lib/arguments/standard-wording.js";
import { fail } from "../lib/engine/fail.js";
import { addFailure, type NestedFailures, shouldStop } from "../lib/engine/failure.js";
import { prepare, passesQuickCheck, attemptItem } from "../lib/engine/prepared.js";
import { childScope, failed, createScope } from "../lib/engine/scope.js";
import { createNode } from "../lib/engine/create-node.js";
import { listIssues } from "../lib/issues/list.js";
import { formatIssue, listLines } from "../lib/issues/report-paths.js";
import type { Normalized, Wrapped } from "../lib/types/arguments.js";
import type { Issue } from "../lib/types/issue.js";
import type { Fields } from "../lib/types/schema.js";
import { fieldNodes } from "./private/fields.js";

/** The message of an argument's own issue has its name already. */
function toLine(issue: Issue): string {
  return issue.path.length > 1 ? formatIssue(issue) : issue.message;
}

/**
 * Wraps a function so that its arguments are checked, and named in errors. The fields are in the
 * order of the parameters. It keeps `this`, the function's name, and any further arguments.
 *
 * @example
 * const repeat = withArguments(
 *   { text: ensureString, times: ensureNaturalNumber.with({ default: 2 }) },
 *   (text, times) => text.repeat(times),
 * );
 * repeat(1); // "11"
 * repeat(null); // throws "Expected a string for text, received null"
 */
export function withArguments<
  F extends Fields,
  Body extends (...args: [...Normalized<F>, ...never[]]) => unknown,
>(fields: F, body: Body): Wrapped<F, Body> {
  const nodes = fieldNodes(fields);
  const names = Object.keys(fields);
  if (names.some((name) => /^\d+$/.test(name)))
    usageError("Argument names", "words, since objects reorder numbers");
  if (typeof body !== "function") usageError("fn", "a function");
  const parameters = nodes.map((node, index) =>
    prepare(createNode(node.def, merge({ name: names[index] }, node.options))),
  );
  // The list of arguments is the outermost container.
  const list = createNode({
    kind: "tuple",
    id: "array",
    name: "an array",
    wording: STANDARD_WORDING,
    attempt: fail,
    hasSeparateChildren: true,
  });

  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const scope = childScope(list, createScope(), 1);
    // Past the end, an array reads from its prototypes.
    const count = args.length;
    let nested: NestedFailures | undefined;
    for (
      let index = 0;
      index < parameters.length && !(nested && shouldStop(nested, scope));
      index++
    ) {
      const prepared = parameters[index]!;
      const argument = index < count ? args[index] : undefined;
      if (passesQuickCheck(prepared, argument)) continue;
      args[index] = attemptItem(prepared, argument, scope);
      if (failed(args[index], scope))
        nested = addFailure(nested, [names[index]!], scope.run.failure!);
    }
    if (!nested) return Reflect.apply(body, this, args);
    const { issues } = listIssues({ node: list, value: args, reason: nested.reason, nested });
    const message = (): string => listLines(issues.map(toLine));
    throw createError({ issues, message }, nested.entries[0]!.failure.node.options, wrapper);
  }

  return Object.defineProperties(wrapper, {
    name: { value: body.name },
    length: { value: body.length },
  }) as never;
}

export default withArguments;
