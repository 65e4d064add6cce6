/* What each option is. */
import { mistake } from "./mistake.js";
import { functionOption, isOptions, NO_OPTIONS, option, type Options } from "./read.js";

export const enum Trait {
  /** The two that a leaf answers in place, for a missing value. */
  Default = 1,
  Optional = 2,
  /** Gives something for a missing value in another way. */
  Makes = 4,
  Fills = Default | Optional | Makes,
  /** Holds for nested values too. */
  Reaches = 8,
  /** Has a say in what is taken. The type's `settle` checks it. */
  Constrains = 16,
  /** A constraint that calls a function of the user's, and so is tested once only. */
  Calls = 32,
  /** For options that cannot be listed, and are read by name. */
  Unknown = Makes | Reaches | Constrains,
}

/** The table. A `switch` compares pointers, where an object would cost each call a hash lookup. */
function traitOf(key: string, value: unknown): number {
  switch (key) {
    case "default":
      return Trait.Default;
    case "isOptional":
      return value ? Trait.Optional : 0;
    // Read only for a bad value, or by `toJsonSchema`.
    case "name":
    case "errorMessage":
    case "errorCode":
    case "Error":
    case "redact":
    case "messages":
    case "fallback":
    case "description":
      return 0;
    case "makeDefault":
    case "defaultInput":
      return value == null ? 0 : Trait.Makes;
    case "strict":
    case "locale":
    case "timeZone":
      return Trait.Reaches;
    case "format":
      return Trait.Constrains | Trait.Calls;
    default:
      return Trait.Constrains;
  }
}

/**
 * The traits of all the options in an object. Shared code sees options of every layout, so reading
 * one by name costs more than listing the few of a call. An object that lists none may be a class's,
 * with getters.
 */
export function traitsOf(options: Options): number {
  let traits = -1;
  for (const key in options) {
    // Written just so, the engine drops this test for an object's own keys.
    if (!Object.prototype.hasOwnProperty.call(options, key)) return Trait.Unknown;
    traits = (traits < 0 ? 0 : traits) | traitOf(key, options[key]);
  }
  return traits < 0 ? Trait.Unknown : traits;
}

/** Throws for a mistake in the options of every type. Only a bad value has a use for these. */
export function checkCommon(options: Options): void {
  functionOption(options, "makeDefault");
  if (!isOptions(option(options, "messages") ?? NO_OPTIONS)) mistake("messages", "an object");
  const Class = functionOption(options, "Error");
  try {
    if (Class) Reflect.construct(Object, [], Class);
  } catch {
    mistake("Error", "a class");
  }
}
