import { given, isOptions, NO_OPTIONS, option, type Options } from "./read.js";

/**
 * Lays options over others. One that is `undefined` is not given, so forwarding a caller's options
 * lifts no limit, and `null` does lift one.
 */
export function merge(under: Options, over: Options): Options {
  const merged = { ...under };
  // Of the ways to fill in a missing value, the upper layer's wins.
  if (option(over, "defaultInput") !== undefined) delete merged.makeDefault;
  if ((option(over, "makeDefault") ?? option(over, "defaultInput")) !== undefined) {
    delete merged.default;
  }
  for (const key in over) {
    const value = over[key];
    if (given(over, key) && (value !== undefined || key === "default" || key === "fallback")) {
      merged[key] =
        key === "messages" && isOptions(value)
          ? merge((option(under, key) ?? NO_OPTIONS) as Options, value)
          : value;
    }
  }
  return merged;
}
