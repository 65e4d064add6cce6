import type { Key, Report } from "../arguments/describe.js";
import { getOption } from "../arguments/options/read.js";
import type { Failure } from "../engine/failure.js";
import { MAX_ISSUES } from "../limits.js";
import { toShortString } from "../to-short-string.js";
import type { Issue } from "../types/issue.js";
import { listIssues } from "./list.js";

/** A message shows this many keys from each end of a longer path. */
const SHOWN_KEYS = 10;

function formatKey(key: Key): string {
  if (typeof key === "number") return `[${key}]`;
  return /^[A-Za-z_$][\w$]{0,99}$/.test(key)
    ? `.${key}`
    : `[${toShortString(JSON.stringify(key.slice(0, 100)))}]`;
}

/** Formats an issue as `owner.tags[2]: null is not a string`. */
export function formatIssue({ path, message }: Issue, root = ""): string {
  const keys = path.map(formatKey);
  if (keys.length > 2 * SHOWN_KEYS) keys.splice(SHOWN_KEYS, keys.length - 2 * SHOWN_KEYS, "…");
  return keys.length
    ? `${root ? root + keys.join("") : keys.join("").replace(/^\./, "")}: ${message}`
    : message;
}

export function listLines(lines: string[]): string {
  if (lines.length === 1) return lines[0]!;
  const end = lines.length < MAX_ISSUES ? "" : `\nThe check stopped at ${MAX_ISSUES} issues.`;
  return `Found ${lines.length} issues:\n - ${lines.join("\n - ")}${end}`;
}

/** A schema's report: a line for each issue, with its path. */
export function reportPaths(failure: Failure): Report {
  const { issues, headline } = listIssues(failure);
  const name = getOption(failure.node.options, "name") as string | undefined;
  return {
    issues,
    message: () => headline ?? listLines(issues.map((issue) => formatIssue(issue, name))),
  };
}
