import { describe, type Key, REDACTED, type Wording } from "../arguments/describe.js";
import { merge } from "../arguments/options/merge.js";
import { NO_OPTIONS, option } from "../arguments/options/read.js";
import type { Failure } from "../engine/failure.js";
import type { Node } from "../engine/node.js";
import { MAX_ISSUES } from "../limits.js";
import type { Issue } from "../types/issue.js";
import { maskSecrets } from "./secrets.js";

/** What the nodes above a failure say about its wording. */
interface Above {
  readonly wording: Wording | undefined;
  readonly name: unknown;
  readonly messages: unknown;
  /** The outermost node whose secrets may be in any value below it. */
  readonly cover: Node | undefined;
  /** The text of an `errorMessage` that stands for all that is below. */
  readonly message: string | undefined;
  /** What a container can tell of a missing value. */
  readonly cause: string | undefined;
}

const NOTHING_ABOVE: Above = {
  wording: undefined,
  name: undefined,
  messages: undefined,
  cover: undefined,
  message: undefined,
  cause: undefined,
};

/** A failure as it is to be worded. */
function reworded(failure: Failure, above: Above): Failure {
  const { wording, name, messages, cover } = above;
  const { node, value, fault } = failure;
  const { ofKey, message } = fault;
  // The words of `type` have no suggestion.
  const maySuggest = wording && fault.rule === "unknownKey";
  const cause = maySuggest ? node.type.suggestKey?.(value as string, node) : above.cause;
  if (!(wording || name || messages || cover || cause || ofKey || message)) return failure;
  const own = merge({ messages }, ofKey ? NO_OPTIONS : node.options);
  const mask = (text: string): string => (ofKey ? text : maskSecrets(text, cover ?? node));
  const type = { ...node.type, wording: wording ?? node.type.wording, mask };
  // What was thrown may quote the value.
  if (message) type.unnamed = (): string => (mask("") ? `${REDACTED} is not valid` : mask(message));
  return {
    ...failure,
    node: { ...node, type, options: merge(own, { name: message || ofKey ? null : name }) },
    fault: cause ? { ...fault, cause } : fault,
  };
}

/**
 * The issues of a failure that has others inside it, and the text of an `errorMessage` for the
 * value as a whole.
 */
export function listIssues(root: Failure): [issues: Issue[], headline: string | undefined] {
  const issues: Issue[] = [];
  const path: Key[] = [];
  let headline: string | undefined;
  // A list and no recursion, since a failure can be as deep as the stack allowed.
  const pending: [failure: Failure, above: Above, start: number, keys: readonly Key[]][] = [
    [root, NOTHING_ABOVE, 0, []],
  ];
  while (pending.length && issues.length < MAX_ISSUES) {
    const [failure, above, start, keys] = pending.pop()!;
    const { node, value, fault, inner } = failure;
    const worded = reworded(failure, above);
    const { options } = worded.node;
    let { cover, message } = above;
    while (path.length > start) path.pop();
    const length = path.push(...keys);
    if (!inner) {
      const at = [...path];
      const field = at.filter((key) => typeof key === "string").pop();
      issues.push({ code: fault.code, path: at, message: message ?? describe(worded, at, field) });
      continue;
    }
    if (option(options, "errorMessage")) message ??= describe(worded, [...path]);
    if (!length) headline ??= message;
    if (option(options, "redact") || !node.type.keepsApart) cover ??= node;
    const hintAt = node.type.hints?.(value);
    for (let index = inner.steps.length; index--;) {
      const [step, child] = inner.steps[index]!;
      const isWhole = !step.length;
      const below = {
        wording: worded.node.type.wording,
        name: isWhole ? option(options, "name") : undefined,
        messages: option(options, "messages"),
        cover,
        // A nested schema has no error of its own, so its message goes to all the issues inside it.
        message: length || isWhole ? message : undefined,
        cause: isWhole ? above.cause : child.value === undefined ? hintAt?.(step[0]!) : undefined,
      };
      pending.push([child, below, length, step]);
    }
  }
  return [issues, headline];
}
