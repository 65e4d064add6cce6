/* Sorts options by their effect, so that the engine can test one bit and not read each option. */
import { callsUser } from "../arguments/guard-def.js";
import type { Options } from "../arguments/options/read.js";
import { hasOwn } from "../values/properties.js";

export const enum OptionFlag {
  Default = 1,
  Optional = 2,
  /** `makeDefault` or `defaultInput`. */
  ComputedDefault = 4,
  AnyDefault = Default | Optional | ComputedDefault,
  /** Applies to nested values too. */
  Inherited = 8,
  /** Affects which values are accepted. The def's `readSettings` checks it. */
  Constraint = 16,
  /** A constraint that calls a user's function. */
  UserCode = 32,
  /** Changes what a bad value gives: its message, or a fallback. */
  OnFailure = 64,
  /** For an object whose options cannot be listed, and may be any of these. */
  Unknown = ComputedDefault | Inherited | Constraint,
}

/**
 * The flag of one option. A `switch` compares pointers, where a table would cost each call a hash
 * lookup.
 */
export function flagOf(key: string, value: unknown): number {
  switch (key) {
    case "default":
      return OptionFlag.Default;
    case "isOptional":
      return value ? OptionFlag.Optional : 0;
    case "name":
    case "errorMessage":
    case "redact":
    case "messages":
    case "fallback":
      return OptionFlag.OnFailure;
    // Read only to make an error, or by `toJsonSchema`.
    case "errorCode":
    case "Error":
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

/**
 * The flags of all the options. An object with no enumerable key may be an instance of a class,
 * with getters.
 */
export function flagsOf(options: Options): number {
  let flags: number | undefined;
  for (const key in options) {
    flags = flags! | (hasOwn(options, key) ? flagOf(key, options[key]) : OptionFlag.Unknown);
  }
  return flags ?? OptionFlag.Unknown;
}
