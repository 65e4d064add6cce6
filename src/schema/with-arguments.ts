import { createError } from "../lib/error.js";
import { merge, mistake } from "../lib/options.js";
import type { Options } from "../lib/protocol.js";
import { createRun, isSpent, visit } from "../lib/run.js";
import type { Normalized, Wrapped } from "../lib/types/arguments.js";
import type { Issue } from "../lib/types/issue.js";
import type { Fields } from "../lib/types/schema.js";
import { fieldNodes } from "./private/fields.js";
import { formatIssue, listLines } from "./private/report.js";

/** The message of an argument's own issue has its name already. */
function toLine(issue: Issue): string {
  return issue.path.length > 1 ? formatIssue(issue) : issue.message;
}

/**
 * Wraps a function so that its arguments are normalized, in the order of the fields, and named in
 * errors. It keeps `this`, the function's name, and any further arguments.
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
    mistake("Argument names", "words, since objects reorder numbers");
  if (typeof body !== "function") mistake("fn", "a function");
  const parameters = nodes.map((node, index) => ({
    ...node,
    options: merge({ name: names[index] }, node.options),
  }));

  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const run = createRun();
    // The list of arguments is the outermost container.
    run.depth = 1;
    let failed: Options | undefined;
    for (let index = 0; index < parameters.length && !isSpent(run); index++) {
      args[index] = visit(parameters[index]!, args[index], run, names[index]!);
      if (args[index] === run) failed ??= parameters[index]!.options;
    }
    if (!failed) return Reflect.apply(body, this, args);
    const failure = { message: listLines(run.issues.map(toLine)), issues: run.issues };
    throw createError({ ensure: wrapper, failure }, failed);
  }
  return Object.defineProperties(wrapper, {
    name: { value: body.name },
    length: { value: body.length },
  }) as never;
}

export default withArguments;
