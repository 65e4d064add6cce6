import { WRONG_TYPE } from "../faults.js";
import { describe, REDACTED, redacts } from "../message.js";
import type { Run, Type } from "../protocol.js";
import { toShortString } from "../to-short-string.js";

/** How many bad items or keys a message names. `issues` has the rest. */
const NAMED = 3;

/** Lines up with the text after "TypeError: ". */
export const INDENT = "\n           ";

/** Keeps a bad item for the message, where its container is the one that will throw. */
export function noteRejected(run: Run, item: unknown): void {
  if (run.depth === 1 && (run.rejected ??= []).length < NAMED) run.rejected.push(item);
}

/**
 * The message of a container with bad items, in the words that programs written for `type` know.
 */
export function reportItems(lead: string, separator: string): NonNullable<Type["report"]> {
  return ({ type }, value, options, run) => {
    const hide = redacts(type, options);
    const items = run.rejected!.map((item) => (hide ? REDACTED : toShortString(item)));
    const sentence = describe(type, value, options, run, WRONG_TYPE);
    return `${sentence}.${INDENT}Following items are invalid:${lead}${items.join(separator)}`;
  };
}

/** The same for an object with bad keys. */
export const reportKeys: NonNullable<Type["report"]> = ({ type }, value, options, run) => {
  const keys = run.rejected?.map(toShortString);
  const unexpected = keys
    ? ""
    : run.issues
        .slice(0, NAMED)
        .map(({ path }) => toShortString(path[0]))
        .join(", ");
  const detail = keys
    ? `Values for following keys are invalid: ${keys.join(", ")}`
    : `Following keys are unexpected: ${unexpected}`;
  return `${describe(type, value, options, run, WRONG_TYPE)}.${INDENT}${detail}`;
};
