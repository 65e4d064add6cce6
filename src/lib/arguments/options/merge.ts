import { checkCommon } from "./common.js";
import { usageError } from "./usage-error.js";
import { hasOption, isOptions, NO_OPTIONS, getOption, type Options } from "./read.js";

/**
 * Lays options over others. One that is `undefined` is not given, so forwarding a caller's options
 * lifts no limit, and `null` does lift one.
 */
export function merge(under: Options, over: Options): Options {
  const merged = { ...under };
  // Of the ways to fill in a missing value, the upper layer's wins.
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

/** The options of a call, over the bound ones. `hasOption` is the call's second argument. */
export function optionsOfCall(bound: Options, callOptions: unknown): Options {
  if (!isOptions(callOptions)) return bound;
  return bound === NO_OPTIONS ? callOptions : merge(bound, callOptions);
}

/** Bound options with more of them. They are copied, and those of every type are checked at once. */
export function bindOptions(bound: Options, more: unknown): Options {
  if (!isOptions(more)) usageError("options", "an object");
  const options = merge(bound, more);
  checkCommon(options);
  return options;
}
