/* The one place where a fault becomes text, and so where a value is hidden. */
import type { Failure, Key } from "../engine/failure.js";
import { toShortString } from "../to-short-string.js";
import type { Issue } from "../types/issue.js";
import { NO_OPTIONS, option, type Options } from "./options/read.js";

export const REDACTED = "<redacted>";

export interface Report {
  issues: Issue[];
  /** The error's. A function, since `check` needs none. */
  message(): string;
}

/** The sentence for one fault. */
export function describe({ node, value, fault }: Failure, path: Key[]): string {
  const { type, options } = node;
  const { code, rule = code, expected: wording, cause } = fault;
  const redact = option(options, "redact");
  const text = redact && value != null ? REDACTED : toShortString(value);
  const shown = (value != null && type.mask?.(text, node)) || text;
  const name = option(options, "name") as string | undefined;
  const bound = fault.bound ?? option(options, rule);
  const shownBound = bound === undefined ? "" : (type.showBound ?? String)(bound as never);
  let template =
    option(options, "errorMessage") ||
    option((option(options, "messages") ?? NO_OPTIONS) as Options, rule);
  if (typeof template === "function") {
    const hidden = redact || shown !== text || fault.ofKey;
    template = template({ rule, bound, type: type.id, name, path, ...(!hidden && { value }) });
    if (template != null) return `${template as string}`;
  }
  // One pass with a function, so that neither `%v` nor `$&` in inserted text is expanded.
  if (template) {
    return `${template as string}`.replace(/%[vnb]/g, (mark) =>
      mark === "%v"
        ? shown
        : (mark === "%n" ? name : !option(options, "errorMessage") && shownBound) || mark,
    );
  }
  const expected = typeof wording === "function" ? wording(shownBound) : wording;
  const because = typeof cause === "function" ? cause(shown, value) : cause;
  const sentence = name
    ? `Expected ${expected ? `${name} to be ${expected}` : `${type.name} for ${name}`}, received ${shown}`
    : (!expected && type.unnamed?.(shown)) || `${shown} is not ${expected ?? type.name}`;
  return because ? `${sentence}: ${because}` : sentence;
}

export function reportOf(failure: Failure): Report {
  if (failure.inner) return failure.node.type.report!(failure);
  const message = describe(failure, []);
  return { issues: [{ code: failure.fault.code, path: [], message }], message: () => message };
}
