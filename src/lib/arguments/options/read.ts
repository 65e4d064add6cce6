import { hasOwn } from "../../values/properties.js";
import { usageError } from "./usage-error.js";

/** Options as they arrive at run time. */
export type Options = Readonly<Record<string, unknown>>;

export const NO_OPTIONS: Options = {};

/** Whether an argument is an options object. `map` and `filter` pass an index in its place. */
export function isOptions(options: unknown): options is Options {
  return typeof options === "object" && options !== null;
}

/**
 * Whether the caller gave this option. Options may be inherited, but not from `Object.prototype`,
 * where anyone can plant one. A constraint is read directly, and asked about only once it matters.
 */
export function hasOption(options: Options, key: string): boolean {
  return (
    key in options &&
    (hasOwn(options, key) || !(key in NO_OPTIONS && Object.is(options[key], NO_OPTIONS[key])))
  );
}

/** An option's value, or `undefined` where it is not given or is `null`. */
export function getOption(options: Options, key: string): unknown {
  const value = options === NO_OPTIONS ? undefined : options[key];
  return value != null && hasOption(options, key) ? value : undefined;
}

/** An option that is either absent or a function. */
export function functionOption(options: Options, key: string): Function | undefined {
  const value = getOption(options, key);
  return value === undefined || typeof value === "function" ? value : usageError(key, "a function");
}

/** An option that is either absent or one of some words. */
export function choiceOption<const Word extends string>(
  options: Options,
  key: string,
  words: readonly Word[],
): Word | undefined {
  const value = getOption(options, key) as Word | undefined;
  return value === undefined || words.includes(value)
    ? value
    : usageError(key, `"${words.slice(0, -1).join('", "')}" or "${words[words.length - 1]}"`);
}
