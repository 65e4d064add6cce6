/* The one place where a fault becomes text, and so where a value is hidden. */
import { toShortString } from "../to-short-string.js";
import type { Issue } from "../types/issue.js";
import type { Fault } from "./faults.js";
import type { Subject, TypeInfo } from "./leaf.js";
import { NO_OPTIONS, option, type Options } from "./options/read.js";

export const REDACTED = "<redacted>";

export type Key = string | number;

/** One type's refusal of one value. */
export interface Refusal {
  readonly node: Subject;
  readonly value: unknown;
  readonly fault: Fault;
}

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

/** The words of ours, in the forms that programs written for `type` know. */
function sentenceOf(
  type: TypeInfo,
  expected: string | undefined,
  { v: shown, n: name }: Marks,
): string {
  if (!name)
    return expected
      ? `${shown} is not ${expected}`
      : (type.unnamed?.(shown) ?? `${shown} is not ${type.name}`);
  const wanted = expected ? `${name} to be ${expected}` : `${type.name} for ${name}`;
  return `Expected ${wanted}, received ${shown}`;
}

/**
 * The message for one fault: `errorMessage`, else that of `messages` for its rule, else our own. In
 * `messages`, the `key` of a field stands for a name that it lacks.
 */
export function describe({ node, value, fault }: Refusal, path: Key[], key?: string): string {
  const { type, options } = node;
  const { code, rule = code, expected, cause, bound = option(options, rule) } = fault;
  const name = option(options, "name") as string | undefined;
  const isRedacted = option(options, "redact");
  // A missing value is no secret, and tells what is wrong.
  const isPresent = value != null;
  const text = isPresent && isRedacted ? REDACTED : toShortString(value);
  const shown = isPresent && type.mask ? type.mask(text, node) : text;

  const errorMessage = option(options, "errorMessage");
  let template =
    errorMessage || option((option(options, "messages") ?? NO_OPTIONS) as Options, rule);
  if (typeof template === "function") {
    const isHidden = isRedacted || shown !== text || fault.ofKey;
    template = template({ rule, bound, type: type.id, name, path, ...(!isHidden && { value }) });
    if (template != null) return `${template as string}`;
  }
  const marks: Marks = { v: shown, n: name };
  if (errorMessage && template) return fillTemplate(template, marks);
  marks.b = bound === undefined ? "" : (type.showBound ?? String)(bound as never);
  if (template) return fillTemplate(template, { ...marks, n: name ?? key });

  const sentence = sentenceOf(
    type,
    typeof expected === "function" ? expected(marks.b) : expected,
    marks,
  );
  const because = typeof cause === "function" ? cause(shown, value) : cause;
  return because ? `${sentence}: ${because}` : sentence;
}

/** The report of a value that is refused as a whole. */
export function reportOne(refusal: Refusal): Report {
  const message = describe(refusal, []);
  return { issues: [{ code: refusal.fault.code, path: [], message }], message: () => message };
}
