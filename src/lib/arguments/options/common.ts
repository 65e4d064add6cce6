import { usageError } from "./usage-error.js";
import { functionOption, isOptions, NO_OPTIONS, getOption, type Options } from "./read.js";

/**
 * Throws a usage error for a bad `makeDefault`, `messages` or `Error`. A call with a good value
 * skips this.
 */
export function checkCommon(options: Options): void {
  functionOption(options, "makeDefault");
  if (!isOptions(getOption(options, "messages") ?? NO_OPTIONS)) usageError("messages", "an object");
  errorClassOf(options);
}

/** The class in the `Error` option. Throws a usage error if it cannot be constructed. */
export function errorClassOf(options: Options): Function | undefined {
  const Class = getOption(options, "Error") as Function | undefined;
  try {
    if (Class !== undefined) Reflect.construct(Object, [], Class);
    return Class;
  } catch {
    usageError("Error", typeof Class === "function" ? "a class" : "a function");
  }
}

/**
 * Returns the `fallback` option. A fallback must not hide a usage error, so the other options are
 * checked first.
 */
export function fallbackOf(options: Options): unknown {
  checkCommon(options);
  return options.fallback;
}
