import { createEnsure } from "../create-ensure.js";
import { MISSING, tooLong, WRONG_TYPE } from "../faults.js";
import { isStrict, NO_OPTIONS } from "../options.js";
import type { Attempt, Constrain, Fault, Options } from "../protocol.js";
import { refuse } from "../refuse.js";

interface Parser<T> {
  name: string;
  is: (value: unknown) => boolean;
  /** Reads text that is trimmed, not blank, and within the limit. */
  read: (text: string, options: Options) => T | Fault;
  /** Takes a value that is neither text nor missing. By default, one that passes `is`. */
  take?: (value: unknown, options: Options) => T | Fault;
  constrain: Constrain<T>;
  maxText?: number;
}

/** The value with its surrounding white space dropped, or `undefined` where it is missing. */
export function trimmed(value: unknown): unknown {
  return typeof value === "string" ? value.trim() || undefined : (value ?? undefined);
}

/** The parse function of a type whose values are not arrays, which is how a fault is told apart. */
export function createParse<T>(parser: Parser<T>): never {
  const { name, is, read, constrain, maxText = Infinity } = parser;
  const { take = (value: unknown): T | Fault => (is(value) ? (value as T) : WRONG_TYPE) } = parser;
  const attempt: Attempt = (node, value, options, run) => {
    const input = trimmed(value);
    let result: T | Fault;
    if (input === undefined) result = MISSING;
    else if (isStrict(options, run) && !is(input)) result = WRONG_TYPE;
    else if (typeof input !== "string") result = take(input, options);
    else result = input.length > maxText ? tooLong(maxText) : read(input, options);
    const unread = Array.isArray(result) ? (result as unknown as Fault) : undefined;
    const unmet =
      options === NO_OPTIONS ? undefined : constrain(unread ? null : (result as T), options);
    return unread || unmet ? refuse(node, value, options, run, unread ?? unmet) : result;
  };
  return createEnsure({ name, attempt, constrain });
}
