/*
 * The only place where a reason becomes a message, and so the only place where a value is redacted.
 */
import { toShortString } from "../to-short-string.js";
import type { Issue } from "../types/issue.js";
import type { MessageDetails, RuleName } from "../types/messages.js";
import type { Reason } from "./reasons.js";
import type { BaseNode, BaseDef } from "./leaf.js";
import { getOption, type Options } from "./options/read.js";

export const REDACTED = "<redacted>";

export type Key = string | number;

/** What an error is made from. */
export interface Report {
  issues: Issue[];
  /** The error's message. It is a function because `check` needs only the issues. */
  message(): string;
}

/** The parts of our own message that differ between the two wordings. */
export interface Phrases {
  /** The value, as the message shows it. */
  shown: string;
  /** Completes "… is not", in place of the type's name. */
  expected: string | undefined;
  cause: string | false | undefined;
  /** The sentence for a value that has no name, in place of "… is not …". */
  unnamed: ((shown: string) => string) | false | undefined;
}

/** Corrects the phrases that the package `type` uses. See `standard-wording.ts`. */
export type Wording = (phrases: Phrases, value: unknown, reason: Reason) => void;

/** What shapes a message, besides the value and the reason. A nested value inherits some of it. */
export interface MessageSettings {
  name: string | undefined;
  messages: Options | undefined;
  wording: Wording | undefined;
  /** The node whose `mask` hides the secrets in the value's text, if any does. */
  masker: BaseNode | undefined;
  readonly errorMessage: unknown;
  readonly isRedacted: boolean;
}

export function messageSettingsOf(
  node: BaseNode,
  options: Options = node.options,
  wording: Wording | undefined = node.def.wording,
): MessageSettings {
  return {
    name: getOption(options, "name") as string | undefined,
    messages: getOption(options, "messages") as Options | undefined,
    wording,
    masker: node.def.mask && node,
    errorMessage: getOption(options, "errorMessage"),
    isRedacted: !!getOption(options, "redact"),
  };
}

/** The value's text. `null` and `undefined` are never hidden: they tell what is wrong. */
function show(value: unknown, { isRedacted, masker }: MessageSettings): string {
  if (value == null) return `${value}`;
  const text = isRedacted ? REDACTED : toShortString(value);
  return masker ? masker.def.mask!(text, masker) : text;
}

function isHidden(value: unknown, settings: MessageSettings): boolean {
  return (
    settings.isRedacted || (!!settings.masker && show(value, settings) !== toShortString(value))
  );
}

function showBound({ showBound = String }: BaseDef, bound: unknown): string {
  return bound === undefined ? "" : showBound(bound as never);
}

/** Our own sentence, with its cause. */
function sentenceOf(
  def: BaseDef,
  value: unknown,
  reason: Reason,
  bound: unknown,
  settings: MessageSettings,
): string {
  const { name, wording } = settings;
  const words = wording ? def : { ...def, ...def.legacy };
  const text = show(value, settings);
  const phrases: Phrases = {
    shown: text,
    expected:
      typeof reason.expected === "function"
        ? reason.expected(showBound(def, bound), !!wording)
        : reason.expected,
    cause: typeof reason.cause === "function" ? reason.cause(text, value) : reason.cause,
    unnamed: !reason.expected && words.unnamed,
  };
  wording?.(phrases, value, reason);
  const { shown, expected, cause, unnamed } = phrases;
  let sentence: string;
  if (name) {
    const wanted = expected ? `${name} to be ${expected}` : `${words.name} for ${name}`;
    sentence = `Expected ${wanted}, received ${shown}`;
  } else {
    sentence = unnamed ? unnamed(shown) : shown + " is not " + (expected ?? words.name);
  }
  return cause ? `${sentence}: ${cause}` : sentence;
}

/**
 * The message for a rejected value. It is `errorMessage` if that is set, else the entry in
 * `messages` for the rule, else our own.
 */
export function describe(
  { def, options }: BaseNode,
  value: unknown,
  reason: Reason,
  path: Key[],
  settings: MessageSettings,
): string {
  const { name, errorMessage, messages } = settings;
  const { code, rule = code, bound = reason.rule && getOption(options, rule) } = reason;
  const template = errorMessage || (messages && getOption(messages, rule));
  if (typeof template === "function") {
    const details: MessageDetails = { rule: rule as RuleName, bound, type: def.id, name, path };
    if (!reason.ofKey && !isHidden(value, settings)) details.value = value;
    const message: unknown = template(details);
    if (message != null) return `${message as string}`;
  } else if (template) {
    const text = `${template as string}`;
    if (!text.includes("%")) return text;
    // In one pass and with a function, so that a `%v` or `$&` in the inserted text is left alone.
    return text.replace(/%[vnb]/g, (mark) => {
      if (mark === "%v") return show(value, settings) || mark;
      // Only `messages` has `%b`, and the key of the field in place of a name.
      if (errorMessage) return (mark === "%n" && name) || mark;
      const key = path.filter((each) => typeof each === "string").pop();
      return (mark === "%n" ? (name ?? key) : showBound(def, bound)) || mark;
    });
  }
  return sentenceOf(def, value, reason, bound, settings);
}

/** The report for a value that is rejected as a whole, with one issue. */
export function reportOne(node: BaseNode, value: unknown, reason: Reason): Report {
  const message = describe(node, value, reason, [], messageSettingsOf(node));
  return { issues: [{ code: reason.code, path: [], message }], message: () => message };
}
