import { callUser, returnFalse } from "./lib/arguments/user-code.js";
import { hasIssues } from "./lib/issues/thrown.js";
import type { EnsureError } from "./lib/types/issue.js";

/** A ZodError can have issues of the code `custom` too, with the same keys. */
function isOurs({ name, message, issues }: EnsureError): boolean {
  return (
    typeof message === "string" &&
    !String(name).endsWith("ZodError") &&
    issues.every((issue) => Object.keys(issue).length === 3)
  );
}

/**
 * Checks whether a caught error is one that ensurekit throws for a bad value. It works for any
 * `Error` class, and returns `false` for a usage error.
 *
 * @example
 * try {
 *   ensureString(null);
 * } catch (error) {
 *   if (!isEnsureError(error)) throw error;
 * }
 * isEnsureError(new TypeError("a")); // false
 */
export function isEnsureError(value: unknown): value is EnsureError {
  return hasIssues(value) && callUser(isOurs, value, returnFalse);
}

export default isEnsureError;
