import { issuesOf, messageOf } from "./lib/contents/thrown.js";
import { createError } from "./lib/error.js";
import { WRONG_TYPE } from "./lib/faults.js";
import { MAX_ISSUES } from "./lib/limits.js";
import { describe } from "./lib/message.js";
import { callOptions, isOptions, mistake, NO_OPTIONS, option } from "./lib/options.js";
import type { Failure, Node, Options } from "./lib/protocol.js";
import type { Issue } from "./lib/types/issue.js";
import type { EnsureSeveral } from "./lib/types/several.js";

type Entry = [
  name: string | null | undefined,
  value: unknown,
  ensure: ((value: unknown, options: Options) => unknown) & { "~ensurekit"?: Node },
  options?: Options,
];

interface Refusal extends Failure {
  name: Entry[0];
  options: Options;
  /** What a function of the user's threw, to throw again if no other argument is bad. */
  thrown?: [error: unknown];
}

/** Gives the entry's value, or adds to `refusals`. */
function attemptEntry(entry: Entry, shared: Options, refusals: Refusal[]): unknown {
  const { 0: name, 1: value, 2: ensureValue } = entry;
  const given = { name, ...shared, ...entry[3] };
  const node = ensureValue["~ensurekit"];
  if (node) {
    const options = callOptions(node.options, given);
    const result = node.attempt(node, value, options);
    if (node.failure) refusals.push({ ...node.failure, name, options });
    node.failure = undefined;
    return result;
  }
  try {
    return ensureValue(value, given);
  } catch (error) {
    if (option(given, "redact")) {
      // What was thrown may quote the value.
      const message = describe({ name: "a valid value" }, value, given, undefined, WRONG_TYPE);
      refusals.push({
        message,
        issues: [{ code: "custom", path: [], message }],
        name,
        options: given,
      });
    } else {
      refusals.push({
        message: messageOf(error),
        issues: issuesOf(error),
        name,
        options: given,
        thrown: [error],
      });
    }
  }
}

function combine(refusals: Refusal[]): Failure {
  const issues: Issue[] = [];
  let list = "Approached following errors:";
  for (const { name, message, issues: own } of refusals) {
    for (const issue of own.slice(0, MAX_ISSUES - issues.length)) {
      issues.push(name == null ? issue : { ...issue, path: [name, ...issue.path] });
    }
    if (refusals.length === 1) return { message, issues };
    list += `\n - ${message.replaceAll("\n", "\n   ")}`;
  }
  return { message: list, issues };
}

/**
 * Checks several arguments, and throws once for all the bad ones. Each entry is
 * `[name, value, ensureFunction, options?]`. Options after the entries go to all of them.
 *
 * @example
 * ensure(["path", 12, ensureString], ["size", null, ensureInteger, { default: 1 }]); // ["12", 1]
 */
export const ensure = ((...entries: unknown[]): unknown[] => {
  const last = Array.isArray(entries.at(-1)) ? undefined : entries.pop();
  const shared = isOptions(last) ? last : NO_OPTIONS;
  const refusals: Refusal[] = [];
  const results = entries.map((entry) =>
    Array.isArray(entry) && typeof entry[2] === "function"
      ? attemptEntry(entry as Entry, shared, refusals)
      : mistake("Each entry", "[name, value, ensureFunction, options?]"),
  );
  if (!refusals.length) return results;
  const only = refusals.length === 1 ? refusals[0] : undefined;
  throw only?.thrown
    ? only.thrown[0]
    : createError({ ensure, failure: combine(refusals) }, only?.options ?? shared);
}) as EnsureSeveral;

export default ensure;
