/*
 * The message of `ensureArray`, `ensureIterable` and `ensurePlainObject` for bad contents, in the
 * words of the package `type`.
 */
import { describe, REDACTED, type Report, messageSettingsOf } from "../arguments/describe.js";
import { WRONG_TYPE } from "../arguments/reasons.js";
import type { Failure, NestedFailures } from "../engine/failure.js";
import { toShortString } from "../to-short-string.js";
import { listIssues } from "./list.js";
import { maskSecrets } from "./secrets.js";

/** How many bad items or keys a message names. `issues` has the rest. */
const MAX_SHOWN = 3;

/** Lines up with the text after "TypeError: ". */
export const INDENT = "\n           ";

type Detail = (shown: NestedFailures["entries"], mask: (text: string) => string) => string;

function reportContents(failure: Failure, detail: Detail): Report {
  const { node, nested } = failure;
  const { issues } = listIssues(failure);
  const message = (): string => {
    const shown = nested!.entries.filter(({ keys }) => keys.length).slice(0, MAX_SHOWN);
    if (!shown.length) return issues[0]!.message;
    // A user's function has no options to inspect, but its message shows whether it has redacted
    // something.
    const isRedacted = issues.some((issue) => issue.message.includes(REDACTED));
    const mask = (text: string): string => (isRedacted ? REDACTED : maskSecrets(text, node));
    const masking = { ...node, def: { ...node.def, mask } };
    const sentence = describe(masking, failure.value, WRONG_TYPE, [], messageSettingsOf(masking));
    return `${sentence}.${INDENT}${detail(shown, mask)}`;
  };
  return { issues, message };
}

export function reportItems(lead: string, separator: string): (failure: Failure) => Report {
  return (failure) =>
    reportContents(failure, (shown, mask) => {
      const items = shown.map((entry) => mask(toShortString(entry.failure.value)));
      return `Following items are invalid:${lead}${items.join(separator)}`;
    });
}

export function reportKeys(failure: Failure): Report {
  return reportContents(failure, (shown) => {
    const keys = shown.map((entry) => toShortString(entry.keys[0])).join(", ");
    const { reason, nested } = shown[0]!.failure;
    return reason.code === "unknown-key" && !nested
      ? `Following keys are unexpected: ${keys}`
      : `Values for following keys are invalid: ${keys}`;
  });
}
