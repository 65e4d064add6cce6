/*
 * Messages have two wordings. An ensure function that is used by itself keeps the words of the package
 * `type`, which programs match in their tests. `assert`, parsers and schemas have this one. It is a file
 * of its own, so that an ensure function does not load it.
 */
import { toShortString } from "../to-short-string.js";
import { REDACTED, type Wording } from "./describe.js";
import type { Reason } from "./reasons.js";

/** What `toShortString` gives for an object that has no text of its own. */
const NO_TEXT = /^\[object |^<Non-coercible /;

/** Text that reads as a missing value, an object or an array. */
const MISLEADING = /^(undefined|null|[[{].*[\]}])$/;

/** What to call a value in place of its text. The text of a list or a function is its contents, which may be secret. */
function kindOf(value: unknown, text: string, reason: Reason): string | undefined {
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || !value) return;
  let kind = "an object";
  try {
    if (Array.isArray(value)) {
      kind = "an array";
    } else if (ArrayBuffer.isView(value) || NO_TEXT.test(text)) {
      const { name } = Object.getPrototypeOf(value).constructor as Function;
      if (name && name !== "Object") kind = `an instance of ${toShortString(name)}`;
    } else {
      return;
    }
    const length =
      reason.code === "length" && ((value as unknown[]).length ?? (value as Set<unknown>).size);
    if (typeof length === "number") kind += ` of length ${length}`;
  } catch {
    // The object has no prototype, or a getter or a proxy has thrown.
  }
  return kind;
}

/** A value's text, in a form that cannot be taken for another value. */
function literalOf(value: unknown, text: string): string {
  if (typeof value === "string")
    return MISLEADING.test(text) || text !== text.trim() ? `"${text}"` : text;
  try {
    // A date's own text depends on the machine's time zone.
    if (typeof value === "object" && value && text !== REDACTED)
      return Date.prototype.toISOString.call(value);
  } catch {
    // It is not a valid date.
  }
  return text;
}

export const STANDARD_WORDING: Wording = (phrases, value, reason) => {
  const text = phrases.shown;
  const kind = text !== REDACTED && kindOf(value, text, reason);
  phrases.shown = kind || literalOf(value, text);
  // A computed cause, such as "it is an object", only clarifies the value's text, which is not
  // shown here.
  if (kind && typeof reason.cause === "function") phrases.cause = false;
  if (reason.reword) Object.assign(phrases, reason.reword(text, value));
};
