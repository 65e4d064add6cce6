/*
 * The only place where a reason becomes a message, and so the only place where a value is redacted.
 */
import { toShortString } from "../to-short-string.js";
import type { Issue } from "../types/issue.js";
import type { Reason } from "./reasons.js";
import type { BaseNode } from "./leaf.js";
import { NO_OPTIONS, getOption, type Options } from "./options/read.js";

export const REDACTED = "<redacted>";

export type Key = string | number;

/** What an error is made from. */
export interface Report {
  issues: Issue[];
  /** The error's message. It is a function because `check` needs only the issues. */
  message(): string;
}

/** The text for each of a template's marks: `%v`, `%n` and `%b`. */
interface Marks {
  /** The value. */
  v: string;
  /** The value's name, and the bound of the constraint. */
  n: string | undefined;
  b?: string | undefined;
}

/**
 * Replaces the marks in one pass, with a function, so that a `%v` or `$&` in the inserted text is
 * left alone.
 */
function fillTemplate(template: unknown, marks: Marks): string {
  return `${template as string}`.replace(
    /%([vnb])/g,
    (mark, letter: keyof Marks) => marks[letter] || mark,
  );
}

/** The parts of our own message that differ between the two wordings. */
export interface Phrases {
  /** The value, as the message shows it. */
  readonly shown: string;
  /** Completes "… is not", in place of the type's name. */
  readonly expected: string | undefined;
  readonly cause: string | false | undefined;
  /** The sentence for a value that has no name, in place of "… is not …". */
  readonly unnamed: ((shown: string) => string) | false | undefined;
}

/** Corrects the phrases that the package `type` uses. See `standard-wording.ts`. */
export type Wording = (legacy: Phrases, value: unknown, reason: Reason) => Phrases;

function sentenceOf(
  typeName: string,
  name: string | undefined,
  { shown, expected, unnamed }: Phrases,
): string {
  if (!name) return unnamed ? unnamed(shown) : `${shown} is not ${expected ?? typeName}`;
  const wanted = expected ? `${name} to be ${expected}` : `${typeName} for ${name}`;
  return `Expected ${wanted}, received ${shown}`;
}

/**
 * The message for a rejected value. It is `errorMessage` if that is set, else the entry in
 * `messages` for the rule, else our own. In `messages`, `%n` falls back to `key`, the key of the
 * field.
 */
export function describe(
  node: BaseNode,
  value: unknown,
  reason: Reason,
  path: Key[],
  wording: Wording | undefined = node.def.wording,
  key?: string,
): string {
  const { def, options } = node;
  const { code, rule = code, expected, cause, bound = getOption(options, rule) } = reason;
  const name = getOption(options, "name") as string | undefined;
  const isRedacted = getOption(options, "redact");
  // `null` and `undefined` are never redacted. They are not secret, and they tell what is wrong.
  const isPresent = value != null;
  const text = isPresent && isRedacted ? REDACTED : toShortString(value);
  const shown = isPresent && def.mask ? def.mask(text, node) : text;

  const errorMessage = getOption(options, "errorMessage");
  let template =
    errorMessage || getOption((getOption(options, "messages") ?? NO_OPTIONS) as Options, rule);
  if (typeof template === "function") {
    const isHidden = isRedacted || shown !== text || reason.ofKey;
    template = template({ rule, bound, type: def.id, name, path, ...(!isHidden && { value }) });
    if (template != null) return `${template as string}`;
  }
  const marks: Marks = { v: shown, n: name };
  if (errorMessage && template) return fillTemplate(template, marks);
  marks.b = bound === undefined ? "" : (def.showBound ?? String)(bound as never);
  if (template) return fillTemplate(template, { ...marks, n: name ?? key });

  const words = wording ? def : { ...def, ...def.legacy };
  const legacy: Phrases = {
    shown,
    expected: typeof expected === "function" ? expected(marks.b) : expected,
    cause: typeof cause === "function" ? cause(shown, value) : cause,
    unnamed: !expected && words.unnamed,
  };
  const phrases = wording?.(legacy, value, reason) ?? legacy;
  const sentence = sentenceOf(words.name, name, phrases);
  return phrases.cause ? `${sentence}: ${phrases.cause}` : sentence;
}

/** The report for a value that is rejected as a whole, with one issue. */
export function reportOne(node: BaseNode, value: unknown, reason: Reason): Report {
  const message = describe(node, value, reason, []);
  return { issues: [{ code: reason.code, path: [], message }], message: () => message };
}
