import type { Options, Run } from "./protocol.js";

export const NO_OPTIONS: Options = {};

/** Whether an argument is an options object. `map` and `filter` pass an index in its place. */
export function isOptions(options: unknown): options is Options {
  return typeof options === "object" && options !== null;
}

/**
 * Whether the caller gave this option. Options may be inherited, but not from `Object.prototype`,
 * where anyone can plant one. Hot paths read an option directly, and ask only once it matters.
 */
export function given(options: Options, key: string): boolean {
  if (options === NO_OPTIONS) return false;
  return (
    Object.hasOwn(options, key) ||
    (key in Object.prototype ? !Object.is(options[key], NO_OPTIONS[key]) : key in options)
  );
}

/** An option's value, or `undefined` where it is not given or is `null`. */
export function option(options: Options, key: string): unknown {
  const value = options === NO_OPTIONS ? undefined : options[key];
  return value != null && given(options, key) ? value : undefined;
}

/**
 * Whether options may have a say in what is taken. Shared code sees options of every layout, so
 * each one that it reads by name costs a hash lookup, and listing the one or two keys of a call
 * costs less than two of those. An object that lists none may be a class's, with getters.
 */
export function mayConstrain(options: Options): boolean {
  let unlisted = true;
  for (const key in options) {
    if (key !== "default" && key !== "errorMessage" && key !== "name" && key !== "isOptional")
      return true;
    unlisted = false;
  }
  return unlisted;
}

/**
 * Throws for a mistake of the programmer's. The error has no `issues`, and no fallback hides it.
 */
export function mistake(subject: string, rule: string): never {
  throw new TypeError(`${subject} must be ${rule}`);
}

/** An option that is either absent or a function. */
export function functionOption(options: Options, key: string): Function | undefined {
  const value = option(options, key);
  return value === undefined || typeof value === "function" ? value : mistake(key, "a function");
}

export function isStrict(options: Options, run?: Run): boolean {
  return !!(run?.strict || (options.strict && given(options, "strict")));
}

/** Throws for a mistake in the options that only some failures read. */
export function checkFunctions(options: Options): void {
  functionOption(options, "makeDefault");
  functionOption(options, "Error");
}

/** Whether a failure ends in the fallback, which must not keep a mistake from showing. */
export function fallsBack(options: Options, run?: Run): boolean {
  if (!given(options, "fallback") || run?.halted) return false;
  checkFunctions(options);
  return true;
}

/** Lays the options of a call over bound ones. */
export function merge(bound: Options, options: Options): Options {
  const merged = { ...bound };
  if (option(options, "makeDefault")) delete merged.default;
  for (const key in options) if (given(options, key)) merged[key] = options[key];
  return merged;
}

/** The options that hold for a call. */
export function callOptions(bound: Options, options: unknown): Options {
  if (typeof options !== "object" || !options) return bound;
  return bound === NO_OPTIONS ? (options as Options) : merge(bound, options as Options);
}
