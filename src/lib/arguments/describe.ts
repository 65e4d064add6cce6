/* The one place where a reason becomes text, and so where a value is hidden. */
import { toShortString } from "../to-short-string.js";
import type { Issue } from "../types/issue.js";
import type { Reason } from "./reasons.js";
import type { BaseNode } from "./leaf.js";
import { NO_OPTIONS, getOption, type Options } from "./options/read.js";

export const REDACTED = "<redacted>";

export type Key = string | number;

export interface Report {
  issues: Issue[];
  /** The error's. A function, since `check` needs none. */
  message(): string;
}

/** The parts of a message, as text. They are named as a template marks them. */
interface Marks {
  /** The value. */
  v: string;
  /** Its name, and the bound of its constraint. */
  n: string | undefined;
  b?: string | undefined;
}

/** One pass with a function, so that neither `%v` nor `$&` in inserted text is expanded. */
function fillTemplate(template: unknown, marks: Marks): string {
  return `${template as string}`.replace(
    /%([vnb])/g,
    (mark, letter: keyof Marks) => marks[letter] || mark,
  );
}

/** The parts of our own message that differ between the two wordings. */
export interface Phrases {
  /** The value. */
  readonly shown: string;
  /** Completes "… is not", in place of the type's name. */
  readonly expected: string | undefined;
  readonly cause: string | false | undefined;
  /** The sentence for a value that has no name, in place of "… is not …". */
  readonly unnamed: ((shown: string) => string) | false | undefined;
}

/** Corrects the phrases of `type`. See `standard-wording.ts`. */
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
 * The message for one reason: `errorMessage`, else that of `messages` for its rule, else our own. In
 * `messages`, the `key` of a field stands for a name that it lacks.
 */
export function describe(
  node: BaseNode,
  value: unknown,
  reason: Reason,
  path: Key[],
  key?: string,
): string {
  const { def, options } = node;
  const { code, rule = code, expected, cause, bound = getOption(options, rule) } = reason;
  const name = getOption(options, "name") as string | undefined;
  const isRedacted = getOption(options, "redact");
  // A missing value is no secret, and tells what is wrong.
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

  const words = def.wording ? def : { ...def, ...def.legacy };
  const legacy: Phrases = {
    shown,
    expected: typeof expected === "function" ? expected(marks.b) : expected,
    cause: typeof cause === "function" ? cause(shown, value) : cause,
    unnamed: !expected && words.unnamed,
  };
  const phrases = def.wording?.(legacy, value, reason) ?? legacy;
  const sentence = sentenceOf(words.name, name, phrases);
  return phrases.cause ? `${sentence}: ${phrases.cause}` : sentence;
}

/** The report of a value that is refused as a whole. */
export function reportOne(node: BaseNode, value: unknown, reason: Reason): Report {
  const message = describe(node, value, reason, []);
  return { issues: [{ code: reason.code, path: [], message }], message: () => message };
}
