import {
  describe,
  type Key,
  REDACTED,
  type MessageSettings,
  messageSettingsOf,
} from "../arguments/describe.js";
import type { BaseNode } from "../arguments/leaf.js";
import { isOfKey } from "../arguments/reasons.js";
import { merge } from "../arguments/options/merge.js";
import { NO_OPTIONS } from "../arguments/options/read.js";
import type { Failure } from "../engine/failure.js";
import type { Node } from "../engine/node.js";
import { OptionFlag } from "../engine/option-flags.js";
import { MAX_ISSUES } from "../limits.js";
import type { Issue } from "../types/issue.js";
import { withCause } from "./cause.js";
import { maskSecrets } from "./secrets.js";

/** A failure with others inside it, which are being listed. */
interface Level {
  readonly parent: Level | undefined;
  readonly failure: Failure;
  readonly path: readonly Key[];
  readonly settings: MessageSettings;
  /** The outermost node whose secrets may be in any value below it. */
  readonly secretHolder: BaseNode | undefined;
  /** The text of an `errorMessage`, which replaces every message below its node. */
  readonly message: string | undefined;
  /** A container's hint at why this value is missing. */
  readonly hint: string | undefined;
  /** Gives the hint for each of its own keys that is missing. It is made on first use. */
  hintAt: ((key: Key) => string | undefined) | undefined;
  /** The index of the next failure to list. */
  next: number;
}

/** `[...start, ...end]`, without the array that V8 would grow and copy for that. */
function joinPaths(start: readonly Key[], end: readonly Key[]): Key[] {
  // oxlint-disable-next-line no-new-array -- the argument is the length
  const path = new Array<Key>(start.length + end.length);
  for (let index = 0; index < path.length; index++)
    path[index] = index < start.length ? start[index]! : end[index - start.length]!;
  return path;
}

/** A failure's own settings, with what it inherits. A wrapper's child has the same value, and so its name. */
function settingsOf(
  { node, reason }: Failure,
  parent: Level | undefined,
  hasSameValue: boolean,
): MessageSettings {
  // A key is not a value of the node, so the node's options do not apply to it.
  const ofKey = isOfKey(reason);
  // `assert` adds its options to the root without changing its flags.
  const hasOptions = !ofKey && (!parent || node.flags & OptionFlag.OnFailure);
  const options = hasOptions ? node.options : NO_OPTIONS;
  const settings = messageSettingsOf(node, options, parent?.settings.wording);
  if (!parent) return settings;
  const { name, messages } = parent.settings;
  if (hasSameValue && !ofKey) settings.name = name ?? settings.name;
  if (messages && options.messages !== null)
    settings.messages = settings.messages ? merge(messages, settings.messages) : messages;
  settings.masker = ofKey ? undefined : (parent.secretHolder ?? settings.masker);
  return settings;
}

/** The hint of a container for a key that is unknown, or whose value is missing. */
function hintFor(
  { node, value, reason }: Failure,
  parent: Level,
  keys: readonly Key[],
): string | undefined {
  // The words of `type` have no suggestion.
  if (reason.rule === "unknownKey" && parent.settings.wording)
    return node.def.suggestKey?.(value as string, node);
  if (!keys.length) return parent.hint;
  if (value !== undefined) return;
  parent.hintAt ??= parent.failure.node.def.missingKeyHints?.(parent.failure.value);
  return parent.hintAt?.(keys[0]!);
}

/** The message of what a user's function has thrown replaces our sentence. It may quote the value. */
function describeThrown(
  { node, value, reason }: Failure,
  path: Key[],
  settings: MessageSettings,
): string {
  const mask = (text: string): string => maskSecrets(text, (settings.masker ?? node) as Node);
  const unnamed = (): string => (mask("") ? `${REDACTED} is not valid` : mask(reason.message!));
  const subject = { def: { ...node.def, unnamed }, options: node.options };
  return describe(subject, value, reason, path, { ...settings, name: undefined });
}

/** The result of `listIssues`. */
export interface Listing {
  readonly issues: Issue[];
  /** The text of an `errorMessage` for the value as a whole. */
  headline: string | undefined;
}

/** Adds the issue of a failure. If it has others inside it, returns a level for them instead. */
function visit(
  failure: Failure,
  parent: Level | undefined,
  keys: readonly Key[],
  listing: Listing,
): Level | undefined {
  const { node, value, reason, nested } = failure;
  const path = parent ? joinPaths(parent.path, keys) : [];
  const settings = settingsOf(failure, parent, !keys.length);
  const hint = parent && hintFor(failure, parent, keys);
  // The outermost `errorMessage` is the error's own message, and leaves the issues of its parts alone.
  let message = parent?.path.length || !keys.length ? parent?.message : undefined;
  if (!nested) {
    message ??= reason.message
      ? describeThrown(failure, path, settings)
      : describe(node, value, hint ? { ...reason, cause: hint } : reason, path, settings);
    listing.issues.push(withCause({ code: reason.code, path, message }, reason.thrown));
    return;
  }
  if (settings.errorMessage) message ??= describe(node, value, reason, [...path], settings);
  if (!path.length) listing.headline ??= message;
  const holdsSecrets = settings.isRedacted || !node.def.hasSeparateChildren;
  const secretHolder = parent?.secretHolder ?? (holdsSecrets ? node : undefined);
  return {
    parent,
    failure,
    path,
    settings,
    secretHolder,
    message,
    hint,
    hintAt: undefined,
    next: 0,
  };
}

/** Lists the issues of a failure that has others inside it. */
export function listIssues(root: Failure): Listing {
  const listing: Listing = { issues: [], headline: undefined };
  // This is a loop, not a recursion, because a failure can be as deep as the stack allowed.
  let level = visit(root, undefined, [], listing);
  while (level && listing.issues.length < MAX_ISSUES) {
    const { entries } = level.failure.nested!;
    if (level.next === entries.length) {
      level = level.parent;
    } else {
      const { keys, failure } = entries[level.next++]!;
      level = visit(failure, level, keys, listing) ?? level;
    }
  }
  return listing;
}
