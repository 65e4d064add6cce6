import { checkCommon } from "./common.js";
import { usageError } from "./usage-error.js";
import { hasOption, isOptions, NO_OPTIONS, getOption, type Options } from "./read.js";

/**
 * Merges two sets of options, and `over` wins. An option that is `undefined` counts as absent, so
 * forwarding a caller's options never removes a limit. `null` does remove one.
 */
export function merge(under: Options, over: Options): Options {
  const merged = { ...under };
  // A default of any kind in `over` wins over a default of another kind in `under`.
  if (getOption(over, "defaultInput") !== undefined) delete merged.makeDefault;
  if ((getOption(over, "makeDefault") ?? getOption(over, "defaultInput")) !== undefined) {
    delete merged.default;
  }
  for (const key in over) {
    const value = over[key];
    if (hasOption(over, key) && (value !== undefined || key === "default" || key === "fallback")) {
      merged[key] =
        key === "messages" && isOptions(value)
          ? merge((getOption(under, key) ?? NO_OPTIONS) as Options, value)
          : value;
    }
  }
  return merged;
}

/** Merges the second argument of a call with the bound options. */
export function optionsOfCall(bound: Options, callOptions: unknown): Options {
  if (!isOptions(callOptions)) return bound;
  return bound === NO_OPTIONS ? callOptions : merge(bound, callOptions);
}

/** The options for `with`. They are copied, and the common ones are checked at once. */
export function bindOptions(bound: Options, more: unknown): Options {
  if (!isOptions(more)) usageError("options", "an object");
  const options = merge(bound, more);
  checkCommon(options);
  return options;
}
