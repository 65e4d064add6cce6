/* What each option is. */
import { callsUser } from "../arguments/guard-def.js";
import type { Options } from "../arguments/options/read.js";
import { hasOwn } from "../values/properties.js";

export const enum OptionFlag {
  Default = 1,
  Optional = 2,
  /** Gives something for a missing value in another way. */
  ComputedDefault = 4,
  AnyDefault = Default | Optional | ComputedDefault,
  /** Holds for nested values too. */
  Inherited = 8,
  /** Has a say in what is taken. The type's `readSettings` checks it. */
  Constraint = 16,
  /** A constraint that calls a function of the user's. */
  UserCode = 32,
  /** For options that cannot be listed, and are read by name. */
  Unknown = ComputedDefault | Inherited | Constraint,
}

/** The table. A `switch` compares pointers, where an object would cost each call a hash lookup. */
export function flagOf(key: string, value: unknown): number {
  switch (key) {
    case "default":
      return OptionFlag.Default;
    case "isOptional":
      return value ? OptionFlag.Optional : 0;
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
      return value == null ? 0 : OptionFlag.ComputedDefault;
    case "strict":
    case "locale":
    case "timeZone":
      return OptionFlag.Inherited;
    case "format":
      return typeof value === "function" && callsUser(value)
        ? OptionFlag.Constraint | OptionFlag.UserCode
        : OptionFlag.Constraint;
    default:
      return OptionFlag.Constraint;
  }
}

/** The traits of all the options in an object. One that lists none may be a class's, with getters. */
export function flagsOf(options: Options): number {
  let flags: number | undefined;
  for (const key in options) {
    flags = flags! | (hasOwn(options, key) ? flagOf(key, options[key]) : OptionFlag.Unknown);
  }
  return flags ?? OptionFlag.Unknown;
}
