/* What each option is. */
import { callsUser } from "../arguments/describe-guard.js";
import type { Options } from "../arguments/options/read.js";
import { hasOwn } from "../values/properties.js";

export const enum Trait {
  Default = 1,
  Optional = 2,
  /** Gives something for a missing value in another way. */
  Makes = 4,
  Fills = Default | Optional | Makes,
  /** Holds for nested values too. */
  Reaches = 8,
  /** Has a say in what is taken. The type's `readSettings` checks it. */
  Constrains = 16,
  /** A constraint that calls a function of the user's. */
  Calls = 32,
  /** For options that cannot be listed, and are read by name. */
  Unknown = Makes | Reaches | Constrains,
}

/** The table. A `switch` compares pointers, where an object would cost each call a hash lookup. */
export function traitOf(key: string, value: unknown): number {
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
    case "jsonSchema":
      return 0;
    case "makeDefault":
    case "defaultInput":
      return value == null ? 0 : Trait.Makes;
    case "strict":
    case "locale":
    case "timeZone":
      return Trait.Reaches;
    case "format":
      return typeof value === "function" && callsUser(value)
        ? Trait.Constrains | Trait.Calls
        : Trait.Constrains;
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
