import { usageError } from "./usage-error.js";
import { functionOption, isOptions, NO_OPTIONS, getOption, type Options } from "./read.js";

/** Throws for a mistake in the options of every type. Only a bad value has a use for these. */
export function checkCommon(options: Options): void {
  functionOption(options, "makeDefault");
  if (!isOptions(getOption(options, "messages") ?? NO_OPTIONS)) usageError("messages", "an object");
  errorClassOf(options);
}

/** The class of the option `Error`. */
export function errorClassOf(options: Options): Function | undefined {
  const Class = getOption(options, "Error") as Function | undefined;
  try {
    if (Class !== undefined) Reflect.construct(Object, [], Class);
    return Class;
  } catch {
    usageError("Error", typeof Class === "function" ? "a class" : "a function");
  }
}

/** The `fallback` of options that have one. It hides no mistake in the options of the error. */
export function fallbackOf(options: Options): unknown {
  checkCommon(options);
  return options.fallback;
}
