import type { Key } from "../arguments/describe.js";
import type { Reason } from "../arguments/reasons.js";
import type { Issue } from "../types/issue.js";
import { hasOwn } from "../values/properties.js";

/** Returns the issue, with what was thrown as its `cause`. Loggers skip what is not enumerable. */
export function withCause(issue: Issue, thrown: Reason["thrown"]): Issue {
  if (!thrown) return issue;
  return Object.defineProperty(issue, "cause", {
    value: thrown[0],
    configurable: true,
    writable: true,
  });
}

export function thrownOf(issue: Issue): Reason["thrown"] {
  return hasOwn(issue, "cause") ? [issue.cause] : undefined;
}

/** A copy of an issue that keeps its `cause`, with `keys` in front of its path. */
export function copyIssue(issue: Issue, ...keys: Key[]): Issue {
  const { code, path, message } = issue;
  return withCause({ code, path: [...keys, ...path], message }, thrownOf(issue));
}
