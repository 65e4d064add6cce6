import { toShortString } from "../to-short-string.js";
import type { EnsureError, Issue } from "../types/issue.js";

const CODE = /^(?:missing|type|range|length|pattern|unknown-key|ambiguous|limit|custom)$/;

export function messageOf(error: unknown): string {
  try {
    const { message } = error as Error;
    if (typeof message === "string") return message;
  } catch {
    // Anything can be thrown, `null` and revoked proxies too.
  }
  return toShortString(error);
}

/** Fresh issues for what a user's function threw: those of an ensurekit error, or one `custom`. */
export function issuesOf(error: unknown): Issue[] {
  try {
    const { issues } = error as EnsureError;
    if (issues.length && issues.every(({ code }) => CODE.test(code))) {
      return issues.map(({ code, path, message }) => ({ code, path: [...path], message }));
    }
  } catch {
    // Not one of ours.
  }
  return [{ code: "custom", path: [], message: messageOf(error) }];
}
