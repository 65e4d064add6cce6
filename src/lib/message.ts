import { option } from "./options.js";
import type { Fault, Options, Run, Type } from "./protocol.js";
import { toShortString } from "./to-short-string.js";

export const REDACTED = "<redacted>";

/** The part of a type that messages are made from. */
export type Wording = Pick<Type, "name" | "unnamed" | "conceals">;

export function redacts(type: Wording, options: Options, run?: Run): boolean {
  return !!(run?.redact || option(options, "redact") || type.conceals?.(options));
}

/** The sentence for one refused value. */
export function describe(
  type: Wording,
  value: unknown,
  options: Options,
  run: Run | undefined,
  fault: Fault,
): string {
  const { 1: expected, 2: cause } = fault;
  const shown =
    value == null ? `${value}` : redacts(type, options, run) ? REDACTED : toShortString(value);
  const name = option(options, "name") as string | undefined;
  const template = option(options, "errorMessage") as string | undefined;
  // One pass with a function, so that neither `%v` nor `$&` in inserted text is expanded.
  if (template)
    return `${template}`.replace(/%[vn]/g, (mark) => (mark === "%v" ? shown : name || mark));
  const sentence = name
    ? `Expected ${expected ? `${name} to be ${expected}` : `${type.name} for ${name}`}, received ${shown}`
    : (!expected && type.unnamed?.(shown)) || `${shown} is not ${expected ?? type.name}`;
  return cause ? `${sentence}: ${cause}` : sentence;
}
