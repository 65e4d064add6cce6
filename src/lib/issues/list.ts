import { describe, type Key, REDACTED, type Wording } from "../arguments/describe.js";
import { type Reason, isOfKey } from "../arguments/reasons.js";
import { merge } from "../arguments/options/merge.js";
import { NO_OPTIONS, getOption } from "../arguments/options/read.js";
import type { Failure } from "../engine/failure.js";
import type { Node } from "../engine/node.js";
import { MAX_ISSUES } from "../limits.js";
import type { Issue } from "../types/issue.js";
import { withCause } from "./cause.js";
import { maskSecrets } from "./secrets.js";

/** What the nodes above a failure say about its message. */
interface Inherited {
  readonly wording: Wording | undefined;
  readonly name: unknown;
  readonly messages: unknown;
  /** The outermost node whose secrets may be in any value below it. */
  readonly secretHolder: Node | undefined;
  /** The text of an `errorMessage`, which replaces every message below its node. */
  readonly message: string | undefined;
  /** A container's hint at why the value is missing. */
  readonly cause: string | undefined;
}

/** It has no prototype, so that nothing is read from `Object.prototype`. */
const NOTHING_INHERITED: Inherited = /* @__PURE__ */ Object.create(null);

/** A failure that is still to be listed. Its path is the first `parentLength` keys of the current one, and then `keys`. */
type Pending = [failure: Failure, inherited: Inherited, parentLength: number, keys: readonly Key[]];

/** A failure's node with the options that it inherits, ready for `describe`. */
function withInherited({ node, reason }: Failure, inherited: Inherited): Node {
  const { name, messages, secretHolder } = inherited;
  const { message } = reason;
  const ofKey = isOfKey(reason);
  // The copies below would more than double the time of a failing check.
  if (!(name || messages || secretHolder || ofKey || message)) return node;
  const options = merge({ messages }, ofKey ? NO_OPTIONS : node.options);
  const mask = (text: string): string => (ofKey ? text : maskSecrets(text, secretHolder ?? node));
  const def = { ...node.def, mask };
  // What a user's function has thrown may quote the value.
  if (message) def.unnamed = (): string => (mask("") ? `${REDACTED} is not valid` : mask(message));
  return { ...node, def, options: merge(options, { name: message || ofKey ? null : name }) };
}

/** A failure's reason, with the hint that its container has for an unknown key or a missing value. */
function withHint({ node, value, reason }: Failure, inherited: Inherited): Reason {
  // The words of `type` have no suggestion.
  const maySuggest = inherited.wording && reason.rule === "unknownKey";
  const cause = maySuggest ? node.def.suggestKey?.(value as string, node) : inherited.cause;
  return cause ? { ...reason, cause } : reason;
}

/**
 * The issues of a failure that has others inside it. `headline` is the text of an `errorMessage` for the
 * value as a whole.
 */
export function listIssues(root: Failure): [issues: Issue[], headline: string | undefined] {
  const issues: Issue[] = [];
  const path: Key[] = [];
  let headline: string | undefined;
  // This is a loop, not a recursion, because a failure can be as deep as the stack allowed.
  const pending: Pending[] = [[root, NOTHING_INHERITED, 0, []]];
  while (pending.length && issues.length < MAX_ISSUES) {
    const [failure, inherited, parentLength, keys] = pending.pop()!;
    const { value, nested } = failure;
    const node = withInherited(failure, inherited);
    const reason = withHint(failure, inherited);
    const { options } = node;
    const { wording = node.def.wording } = inherited;
    let { secretHolder, message } = inherited;
    while (path.length > parentLength) path.pop();
    const length = path.push(...keys);
    if (!nested) {
      const field = path.filter((key) => typeof key === "string").pop();
      const at = [...path];
      message ??= describe(node, value, reason, at, wording, field);
      issues.push(withCause({ code: reason.code, path: at, message }, reason.thrown));
      continue;
    }
    if (getOption(options, "errorMessage"))
      message ??= describe(node, value, reason, [...path], wording);
    if (!length) headline ??= message;
    if (getOption(options, "redact") || !node.def.hasSeparateChildren)
      secretHolder ??= failure.node;
    const hintAt = node.def.missingKeyHints?.(value);
    // In reverse, so that the first is taken off the list first.
    for (let index = nested.entries.length; index--;) {
      const [childKeys, child] = nested.entries[index]!;
      const hasSameValue = !childKeys.length;
      const hint = child.value === undefined && !hasSameValue ? hintAt?.(childKeys[0]!) : undefined;
      const passedOn: Inherited = {
        wording,
        name: hasSameValue ? getOption(options, "name") : undefined,
        messages: getOption(options, "messages"),
        secretHolder,
        // The outermost `errorMessage` is the error's own message, and leaves the issues of its parts alone.
        message: length || hasSameValue ? message : undefined,
        cause: hasSameValue ? inherited.cause : hint,
      };
      pending.push([child, passedOn, length, childKeys]);
    }
  }
  return [issues, headline];
}
