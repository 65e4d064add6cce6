import { hasOwn } from "../../values/properties.js";
import { usageError } from "./usage-error.js";

/** Options as they arrive at run time. */
export type Options = Readonly<Record<string, unknown>>;

export const NO_OPTIONS: Options = {};

/** Whether an argument is an options object. `map` and `filter` pass an index there. */
export function isOptions(options: unknown): options is Options {
  return typeof options === "object" && options !== null;
}

/**
 * Whether the caller has set this option. An option may be inherited, but not from
 * `Object.prototype`, which prototype pollution can change.
 *
 * For speed, constraints are read directly, and this is asked only when one would reject the value.
 */
export function hasOption(options: Options, key: string): boolean {
  if (hasOwn(options, key)) return true;
  return key in options && !(key in NO_OPTIONS && Object.is(options[key], NO_OPTIONS[key]));
}

/** An option's value, or `undefined` if it is absent or `null`. */
export function getOption(options: Options, key: string): unknown {
  const value = options === NO_OPTIONS ? undefined : options[key];
  return value != null && hasOption(options, key) ? value : undefined;
}

/** An option that must be a function if it is set. */
export function functionOption(options: Options, key: string): Function | undefined {
  const value = getOption(options, key);
  return value === undefined || typeof value === "function" ? value : usageError(key, "a function");
}

/** An option that must be one of some strings if it is set. */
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
