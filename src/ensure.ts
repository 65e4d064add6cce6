import { issuesOf, messageOf } from "./lib/contents/thrown.js";
import { createError } from "./lib/error.js";
import { WRONG_TYPE } from "./lib/faults.js";
import { MAX_ISSUES } from "./lib/limits.js";
import { describe } from "./lib/message.js";
import { isOptions, mistake, NO_OPTIONS, option } from "./lib/options.js";
import type { Options } from "./lib/protocol.js";
import type { Issue } from "./lib/types/issue.js";
import type { EnsureSeveral } from "./lib/types/several.js";

type Entry = [
  name: unknown,
  value: unknown,
  ensure: (value: unknown, options: Options) => unknown,
  options?: Options,
];

interface Failure {
  error: unknown;
  name: unknown;
  options: Options;
  /** Whether the error was made here or by an ensurekit function, and so is ours to change. */
  own: boolean;
}

function toIssues({ error, name }: Failure): Issue[] {
  return issuesOf(error).map((issue) =>
    name == null ? issue : { ...issue, path: [name as string, ...issue.path] },
  );
}

function toError(failures: Failure[], shared: Options): unknown {
  const issues = failures.flatMap(toIssues).slice(0, MAX_ISSUES);
  if (failures.length > 1) {
    const lines = failures.map(({ error }) => `\n - ${messageOf(error).replaceAll("\n", "\n   ")}`);
    return createError(ensure, `Approached following errors:${lines.join("")}`, issues, shared);
  }
  const { error, options, own } = failures[0]!;
  return own ? createError(ensure, messageOf(error), issues, options) : error;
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
  const results: unknown[] = [];
  const failures: Failure[] = [];
  for (const entry of entries) {
    if (!Array.isArray(entry) || typeof entry[2] !== "function") {
      mistake("Each entry", "[name, value, ensureFunction, options?]");
    }
    const [name, value, ensureValue, entryOptions] = entry as Entry;
    const options = { name, ...shared, ...entryOptions };
    try {
      results.push(ensureValue(value, options));
    } catch (error) {
      const own = "~ensurekit" in ensureValue;
      // No issues: a mistake in the options, or an error from `makeDefault`.
      if (own && !(isOptions(error) && "issues" in error)) throw error;
      // What another function throws may quote the value.
      const hide = !own && option(options, "redact");
      const message =
        hide && describe({ name: "a valid value" }, value, options, undefined, WRONG_TYPE);
      failures.push({ error: message ? { message } : error, name, options, own: own || !!hide });
    }
  }
  if (failures.length) throw toError(failures, shared);
  return results;
}) as EnsureSeveral;

export default ensure;
