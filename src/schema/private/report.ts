import { WRONG_TYPE } from "../../lib/faults.js";
import { describe } from "../../lib/message.js";
import { option } from "../../lib/options.js";
import type { Type } from "../../lib/protocol.js";
import { toShortString } from "../../lib/to-short-string.js";
import type { Issue } from "../../lib/types/issue.js";

/** A message shows this many keys from each end of a longer path. */
const SHOWN_KEYS = 10;

function formatKey(key: string | number): string {
  if (typeof key === "number") return `[${key}]`;
  return /^[A-Za-z_$][\w$]{0,99}$/.test(key)
    ? `.${key}`
    : `[${toShortString(JSON.stringify(key.slice(0, 100)))}]`;
}

/** An issue as `owner.tags[2]: null is not a string`. */
export function formatIssue({ path, message }: Issue, root = ""): string {
  const keys = path.map(formatKey);
  if (keys.length > 2 * SHOWN_KEYS) keys.splice(SHOWN_KEYS, keys.length - 2 * SHOWN_KEYS, "…");
  return keys.length
    ? `${root ? root + keys.join("") : keys.join("").replace(/^\./, "")}: ${message}`
    : message;
}

export function listLines(lines: string[]): string {
  return lines.length > 1 ? `Found ${lines.length} issues:\n - ${lines.join("\n - ")}` : lines[0]!;
}

export const report: NonNullable<Type["report"]> = ({ type }, value, options, run) =>
  option(options, "errorMessage")
    ? describe(type, value, options, run, WRONG_TYPE)
    : listLines(
        run.issues.map((issue) =>
          formatIssue(issue, option(options, "name") as string | undefined),
        ),
      );
