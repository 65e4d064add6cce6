import { REDACTED } from "../arguments/describe.js";
import type { Reason } from "../arguments/reasons.js";
import { addFailure, type NestedFailures } from "../engine/failure.js";
import type { Node } from "../engine/node.js";
import { toShortString } from "../to-short-string.js";
import type { EnsureError, Issue } from "../types/issue.js";
import { withCause, copyIssue, thrownOf } from "./cause.js";

const CODE = /^(?:missing|type|range|length|pattern|unknown-key|ambiguous|limit|custom)$/;

export function messageOf(error: unknown): string {
  try {
    const { message } = error as Error;
    if (typeof message === "string") return message;
  } catch {
    // Anything can be thrown, including `null` and a revoked proxy.
  }
  return toShortString(error);
}

/** Whether a thrown value has issues in our format. */
export function hasIssues(error: unknown): boolean {
  try {
    const { issues } = error as EnsureError;
    return (
      issues.length > 0 &&
      issues.every(
        ({ code, path, message }) =>
          CODE.test(code) && Array.isArray(path) && typeof message === "string",
      )
    );
  } catch {
    return false;
  }
}

export function customIssueOf(error: unknown): Issue {
  return withCause({ code: "custom", path: [], message: messageOf(error) }, [error]);
}

/**
 * The issues for what a user's function has thrown: copies of those in an ensurekit error, or one
 * `custom` issue.
 */
export function issuesOf(error: unknown): Issue[] {
  return hasIssues(error)
    ? (error as EnsureError).issues.map((issue) => copyIssue(issue))
    : [customIssueOf(error)];
}

/** Turns the issues that a user's function has thrown into nested failures of `node`. */
export function failuresOfThrown(issues: Issue[], node: Node, value: unknown): NestedFailures {
  let nested: NestedFailures | undefined;
  for (const issue of issues) {
    const { code, path, message } = issue;
    // If the function has redacted the value, we do too.
    const shown = message.includes(REDACTED) ? undefined : value;
    const reason: Reason = {
      code,
      rule: "custom",
      message: message || "the value is not valid",
      thrown: thrownOf(issue),
    };
    nested = addFailure(nested, path, { node, value: shown, reason, nested: undefined });
  }
  return nested!;
}
