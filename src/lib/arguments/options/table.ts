/* What each option is. */
import { hasOwn } from "../../values/properties.js";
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

/** The traits of all the options in an object. One that lists none may be a class's, with getters. */
export function traitsOf(options: Options): number {
  let traits: number | undefined;
  for (const key in options) {
    traits = traits! | (hasOwn(options, key) ? traitOf(key, options[key]) : Trait.Unknown);
  }
  return traits ?? Trait.Unknown;
}

/**
 * Which of `default` and `isOptional` a call's options list, or at least `Trait.Makes` where they may
 * have more to say. Shared code sees options of every layout, so reading one by name costs more than
 * listing a few. Unlike `traitsOf`, this is short enough to be inlined, which saves a quarter of a
 * call's time.
 */
export function glanceAt(options: Options): number {
  // Stays for an object that lists nothing, which may be a class's, with getters.
  let traits: number = Trait.Reaches;
  for (const key in options) {
    traits =
      (traits & Trait.Fills) |
      (key === "default"
        ? Trait.Default
        : key === "isOptional"
          ? Trait.Optional
          : key === "errorMessage" || key === "name" || key === "errorCode"
            ? 0
            : Trait.Makes);
  }
  return traits;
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
